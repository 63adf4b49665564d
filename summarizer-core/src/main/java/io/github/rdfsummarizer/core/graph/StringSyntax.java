package io.github.rdfsummarizer.core.graph;

enum StringSyntax implements TermSyntax<String> {
  INSTANCE;

  @Override
  public Class<String> termClass() {
    return String.class;
  }

  @Override
  public String format(String term) {
    return term;
  }

  @Override
  public String parse(String text) {
    return text;
  }

  @Override
  public TermKind kind(String term) {
    if (term.startsWith("<")) {
      return term.startsWith("<<") ? TermKind.QUOTED : TermKind.IRI;
    }
    return term.startsWith("_") ? TermKind.BLANK : TermKind.LITERAL;
  }
}

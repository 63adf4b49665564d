package io.github.rdfsummarizer.rdf4j.query.internal.text;

import static org.eclipse.rdf4j.query.parser.sparql.ast.SyntaxTreeBuilderConstants.BASE;
import static org.eclipse.rdf4j.query.parser.sparql.ast.SyntaxTreeBuilderConstants.PNAME_LN;
import static org.eclipse.rdf4j.query.parser.sparql.ast.SyntaxTreeBuilderConstants.PNAME_NS;
import static org.eclipse.rdf4j.query.parser.sparql.ast.SyntaxTreeBuilderConstants.PREFIX;
import static org.eclipse.rdf4j.query.parser.sparql.ast.SyntaxTreeBuilderConstants.Q_IRI_REF;

import io.github.rdfsummarizer.rdf4j.internal.report.PrintableText;
import io.github.rdfsummarizer.rdf4j.internal.terms.Iris;
import io.github.rdfsummarizer.rdf4j.internal.terms.Prefixes;
import io.github.rdfsummarizer.rdf4j.internal.terms.ValueSyntax;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.rdf4j.common.net.ParsedIRI;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;

/** The BASE and PREFIX declarations of a query. Each applies to what follows it. */
public final class Prologue {
  private final Tokens tokens;
  private final Map<String, String> namespaces = new HashMap<>();
  private final Map<String, Integer> borrowed = new HashMap<>();
  private @Nullable String base;
  private int end;

  /** Reads for as long as the declarations are well formed. */
  public Prologue(Tokens tokens) {
    this.tokens = tokens;
    while (true) {
      if (tokens.kind(end) == BASE && tokens.kind(end + 1) == Q_IRI_REF) {
        base = absolute(resolved(end + 1), end + 1);
        end += 2;
      } else if (tokens.kind(end) == PREFIX
          && tokens.kind(end + 1) == PNAME_NS
          && tokens.kind(end + 2) == Q_IRI_REF) {
        String prefix = tokens.image(end + 1);
        namespaces.put(prefix.substring(0, prefix.length() - 1), resolved(end + 2));
        end += 3;
      } else {
        break;
      }
    }
    for (int at = end; at < tokens.size(); at++) {
      if (isName(at)) {
        borrow(at);
      }
    }
  }

  private boolean isName(int token) {
    return tokens.kind(token) == PNAME_NS || tokens.kind(token) == PNAME_LN;
  }

  private void borrow(int token) {
    String prefix = tokens.image(token).substring(0, tokens.image(token).indexOf(':'));
    Optional<String> namespace = tokens.borrow(prefix).filter(Iris::hasScheme);
    if (namespace.isPresent() && namespaces.putIfAbsent(prefix, namespace.get()) == null) {
      borrowed.put(prefix, token);
    }
  }

  /** Returns the first use of each prefix that is not declared, but was borrowed. */
  public Map<String, Integer> borrowed() {
    return Collections.unmodifiableMap(borrowed);
  }

  /** Returns the index of the first token that stands for an IRI, if one does. */
  public OptionalInt find(IRI iri) {
    return IntStream.range(end, tokens.size())
        .filter(
            at ->
                (isName(at) || tokens.kind(at) == Q_IRI_REF) && inFull(at).equals("<" + iri + ">"))
        .findFirst();
  }

  /** Returns the index of the first token after the declarations. */
  public int end() {
    return end;
  }

  /** Returns the namespace of each prefix. */
  public Map<String, String> prefixes() {
    return Collections.unmodifiableMap(namespaces);
  }

  /** Returns a writer of terms that needs no prefix but these, so that its text fits the query. */
  public Function<Value, String> names() {
    Prefixes prefixes = Prefixes.of(namespaces);
    return term ->
        prefixes
                .prefixOf(term.stringValue())
                .filter(namespaces::containsKey)
                .filter(prefix -> prefixes.namespace(prefix).equals(namespace(prefix)))
                .isPresent()
            ? prefixes.shorten(term)
            : PrintableText.of(ValueSyntax.INSTANCE.format(term));
  }

  /**
   * Returns an IRI or a prefixed name in full, between angle brackets. An undeclared prefix is left
   * to RDF4J, which knows a few.
   */
  public String inFull(int token) {
    if (tokens.kind(token) == Q_IRI_REF) {
      return "<" + absolute(resolved(token), token) + ">";
    }
    String name = tokens.image(token);
    int colon = name.indexOf(':');
    String local = name.substring(colon + 1).replace("\\", "");
    return namespace(name.substring(0, colon))
        .map(namespace -> "<" + absolute(namespace + local, token) + ">")
        .orElse(name);
  }

  /** Returns the namespace of a prefix that is declared, or can be borrowed. */
  public Optional<String> namespace(String prefix) {
    return Optional.ofNullable(namespaces.get(prefix)).or(() -> tokens.borrow(prefix));
  }

  private String resolved(int token) {
    String image = tokens.image(token);
    String iri = image.substring(1, image.length() - 1);
    try {
      return base == null || Iris.hasScheme(iri) ? iri : ParsedIRI.create(base).resolve(iri);
    } catch (RuntimeException e) {
      throw new Refusal(token, "cannot resolve " + image + " against <" + base + ">", e);
    }
  }

  private static String absolute(String iri, int token) {
    if (!Iris.hasScheme(iri)) {
      throw new Refusal(
          token,
          "the IRI <" + iri + "> is relative; add BASE <...> with an absolute IRI at the start",
          null);
    }
    return iri;
  }
}

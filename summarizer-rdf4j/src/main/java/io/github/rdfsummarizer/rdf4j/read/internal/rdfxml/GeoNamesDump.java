package io.github.rdfsummarizer.rdf4j.read.internal.rdfxml;

import io.github.rdfsummarizer.rdf4j.internal.io.TermLimit;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.DocumentSyntax;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.RecordLabels;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.SyntaxError;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.TermFactory;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.regex.Pattern;

/**
 * Reads lines that are in turn an address and a document of RDF/XML, as GeoNames publishes them.
 * There are millions, so one parser is shown them all as the records of one document.
 */
public final class GeoNamesDump implements DocumentSyntax {
  private static final String ADDRESS = "\\s*+https?://[^\\s<>]++\\s*+";
  private static final Pattern ADDRESS_LINE = Pattern.compile(ADDRESS);
  private static final Pattern START = Pattern.compile(ADDRESS + "<(\\?xml|rdf:RDF)\\s");

  private final XmlSyntax xml;

  public GeoNamesDump(TermFactory terms, RecordLabels labels) {
    this.xml = new XmlSyntax(terms, labels, new XmlParsers(), false);
  }

  /** Returns whether {@code head} starts such a dump. */
  public static boolean starts(String head) {
    return START.matcher(head).lookingAt();
  }

  @Override
  public void read(Reader text, String base, Output output) throws IOException {
    xml.read(new Records(text), base, output);
  }

  @Override
  public long line() {
    return xml.line();
  }

  /** The text with a root around it, and without addresses and declarations, on the same lines. */
  private static final class Records extends Reader {
    private final TermLimit limited;
    private final BufferedReader lines;
    private String pending = "<dump>";
    private int position;
    private boolean inRecord;
    private boolean ended;

    Records(Reader text) {
      this.limited = new TermLimit(text);
      this.lines = new BufferedReader(limited);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      if (position == pending.length()) {
        if (ended) {
          return -1;
        }
        pending = next();
        position = 0;
      }
      int count = Math.min(length, pending.length() - position);
      pending.getChars(position, position + count, buffer, offset);
      position += count;
      return count;
    }

    private String next() throws IOException {
      limited.endTerm();
      String line = lines.readLine();
      if (line == null) {
        if (inRecord) {
          throw SyntaxError.cutOff("the last record has no end");
        }
        ended = true;
        return "</dump>";
      }
      if (!inRecord && !line.isBlank()) {
        if (!ADDRESS_LINE.matcher(line).matches()) {
          throw new SyntaxError("the address of the next record is missing");
        }
        inRecord = true;
        return "\n";
      }
      inRecord &= !line.stripTrailing().endsWith("</rdf:RDF>");
      int declarationEnd = line.startsWith("<?xml ") ? line.indexOf("?>") : -1;
      return line.substring(declarationEnd < 0 ? 0 : declarationEnd + 2) + "\n";
    }

    @Override
    public void close() {}
  }
}

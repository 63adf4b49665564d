package io.github.rdfsummarizer.rdf4j.read.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import io.github.rdfsummarizer.rdf4j.internal.io.Limits;
import io.github.rdfsummarizer.rdf4j.internal.io.TermLimit;
import io.github.rdfsummarizer.rdf4j.internal.report.Excerpts;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.SyntaxError;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.regex.Pattern;
import org.apache.commons.io.input.TeeReader;
import org.apache.commons.io.output.StringBuilderWriter;
import org.jspecify.annotations.Nullable;

/** The tokens of any number of JSON values. A flaw in them is a {@link SyntaxError}. */
public final class JsonTokens {
  /** Keys are often IRIs that come once, and are not worth a table. */
  private static final JsonFactory JACKSON =
      JsonFactory.builder().disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES).build();

  /** Where Jackson's messages turn to its own settings and classes. */
  private static final Pattern JARGON =
      Pattern.compile(
          "(?s)(: enable | \\((JSON String|start marker|for \\w+ starting|not recognized)).*");

  private final TermLimit limited;
  private final JsonParser parser;
  private final int linesBefore;
  private String text = "";
  private boolean atKey;

  /** The end of what the parser has been given, from {@link #keptFrom} on. */
  private final StringBuilder kept = new StringBuilder();

  private long keptFrom;

  /** Starts before the first token, and never closes {@code json}. */
  public JsonTokens(Reader json) throws IOException {
    this.limited = new TermLimit(json, Limits.JSON_STRING);
    this.parser = JACKSON.createParser(new TeeReader(limited, new StringBuilderWriter(kept)));
    this.linesBefore = 0;
  }

  /** Reads again what has passed as well-formed and within the limit. */
  JsonTokens(CharBuffer json, int firstLine) throws IOException {
    this.limited = new TermLimit(Reader.nullReader());
    this.parser = JACKSON.createParser(json.array(), 0, json.limit());
    this.linesBefore = firstLine - 1;
  }

  /** Moves to the next token and returns it, or null at the end. */
  public @Nullable JsonToken next() throws IOException {
    if (kept.length() > JsonSlice.LENGTH) {
      forget();
    }
    text = skip() == null ? "" : parser.getText();
    return token();
  }

  /** Like {@link #next}, but leaves {@link #text} as it is, and adds to {@link #passed}. */
  @Nullable JsonToken skip() throws IOException {
    try {
      limited.endTerm();
      atKey = false;
      parser.nextToken();
      parser.finishToken();
      atKey = token() == JsonToken.FIELD_NAME;
      return token();
    } catch (JsonProcessingException e) {
      String problem = JARGON.matcher(e.getOriginalMessage()).replaceFirst("");
      throw limited.ended()
          ? SyntaxError.cutOff("malformed JSON: a value has no end")
          : new SyntaxError("malformed JSON: " + Excerpts.of(problem));
    }
  }

  /** Returns the number of characters that have been parsed. */
  public long offset() {
    return parser.getCurrentLocation().getCharOffset();
  }

  /** Returns the characters that were skipped since the last call of {@link #forget}. */
  String passed() {
    return kept.substring(0, (int) (offset() - keptFrom));
  }

  void forget() {
    int length = (int) Math.min(offset() - keptFrom, kept.length());
    kept.delete(0, length);
    keptFrom += length;
  }

  /** Returns whether reading has failed at a string past the limit. */
  public boolean metLongString() {
    return limited.exceeded();
  }

  public @Nullable JsonToken token() {
    return parser.currentToken();
  }

  /** Returns the current key or string, or any other token as it is written. */
  public String text() {
    return text;
  }

  /** Returns the line of the current key, or else the one that reading has come to. */
  public int line() {
    return linesBefore
        + (atKey ? parser.getTokenLocation() : parser.getCurrentLocation()).getLineNr();
  }
}

package io.github.rdfsummarizer.rdf4j.read.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonToken;
import io.github.rdfsummarizer.rdf4j.internal.io.Limits;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.SyntaxError;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Queue;

/** Some items of an array, kept as text, which takes a fraction of the memory of their tree. */
public final class JsonSlice {
  /** The characters after which the end of an object or array is the end of a slice. */
  public static final int LENGTH = 1 << 16;

  private final byte[] text;
  private final int firstLine;

  private JsonSlice(String text, int firstLine) {
    // The text starts with the comma after an item, for which the 0 stands in.
    this.text = ("[0" + text + "]").getBytes(UTF_8);
    this.firstLine = firstLine;
  }

  /** Reads from the bracket that closes an item to the one that closes its array. */
  public static Queue<JsonSlice> restOfArray(JsonTokens json) throws IOException {
    Queue<JsonSlice> slices = new ArrayDeque<>();
    for (int depth = 0; depth >= 0; ) {
      int line = json.line();
      long end = json.offset() + LENGTH;
      json.forget();
      JsonToken token;
      do {
        token = requireNonNull(json.skip());
        depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
        if (depth > Limits.JSON_NESTING) {
          throw new SyntaxError(Limits.tooDeep(Limits.JSON_NESTING));
        }
      } while (depth > 0 || (depth == 0 && !(token.isStructEnd() && json.offset() > end)));
      slices.add(new JsonSlice(json.passed(), line));
    }
    return slices;
  }

  /** Returns tokens that stand in an array, before the first of these items. */
  public JsonTokens tokens() throws IOException {
    JsonTokens json = new JsonTokens(UTF_8.decode(ByteBuffer.wrap(text)), firstLine);
    json.skip();
    json.skip();
    return json;
  }
}

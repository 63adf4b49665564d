package io.github.rdfsummarizer.rdf4j.internal.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.commons.io.ByteOrderMark.UTF_16BE;
import static org.apache.commons.io.ByteOrderMark.UTF_16LE;
import static org.apache.commons.io.ByteOrderMark.UTF_32BE;
import static org.apache.commons.io.ByteOrderMark.UTF_32LE;

import io.github.rdfsummarizer.rdf4j.internal.report.Excerpts;
import io.github.rdfsummarizer.rdf4j.internal.report.WayOut;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.UnsupportedEncodingException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.regex.Pattern;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.ProxyReader;
import org.apache.commons.io.input.ReaderInputStream;
import org.apache.commons.io.input.XmlStreamReader;
import org.jspecify.annotations.Nullable;

/** The bytes of a document together with their encoding. Nothing is ever replaced in decoding. */
public final class Text {
  /** What to do about bytes that cannot be decoded. */
  public static final String WAY_OUT =
      WayOut.ENCODING + " reads another encoding, such as windows-1252";

  /** XML in wide characters, in EBCDIC, or that declares another encoding. */
  private static final Pattern OTHER_THAN_UTF8 =
      Pattern.compile("<?\\x00|Lo\\xA7|<\\?xml[^>]*encoding\\s*+=\\s*+[\"'](?!(?i)utf-8[\"'])");

  private static final int SLICE = 256;

  private final Peeked bytes;
  private final Charset encoding;
  private final String head;
  private final boolean whole;

  /**
   * Takes the encoding from the first of: a byte-order mark, {@code chosen}, and an XML
   * declaration. Without any, it is UTF-8.
   */
  public Text(Peeked bytes, @Nullable Charset chosen) throws IOException {
    // A tool that knows nothing of marks may have put a second before the first.
    for (ByteOrderMark mark; (mark = markOf(bytes)) != null; bytes.drop(mark.length())) {
      chosen = Charset.forName(mark.getCharsetName());
    }
    this.bytes = bytes;
    this.encoding = chosen != null ? chosen : declared(bytes);
    this.head = new String(bytes.unreadHead().readAllBytes(), encoding);
    this.whole = bytes.isWhole();
  }

  private static @Nullable ByteOrderMark markOf(Peeked bytes) throws IOException {
    return BOMInputStream.builder()
        .setInputStream(bytes.unreadHead())
        .setByteOrderMarks(ByteOrderMark.UTF_8, UTF_16LE, UTF_16BE, UTF_32LE, UTF_32BE)
        .get()
        .getBOM();
  }

  private static Charset declared(Peeked bytes) throws BadBytes {
    String head = new String(bytes.head(), ISO_8859_1).stripLeading();
    if (!OTHER_THAN_UTF8.matcher(head).lookingAt()) {
      return UTF_8;
    }
    byte[] start = head.getBytes(ISO_8859_1);
    try (XmlStreamReader xml = XmlStreamReader.builder().setByteArray(start).get()) {
      // Programs that build XML as a string declare UTF-16, and then save it as UTF-8.
      return xml.read() == '<' ? Charset.forName(xml.getEncoding()) : UTF_8;
    } catch (UnsupportedEncodingException e) {
      throw new BadBytes("unknown encoding '" + Excerpts.of(e.getMessage()) + "'; " + WAY_OUT, e);
    } catch (IOException declarationWithoutEnd) {
      return UTF_8;
    }
  }

  /** Returns the first characters, to tell the format by. */
  public String head() {
    return head;
  }

  /** Returns whether the head is all there is. */
  public boolean isWhole() {
    return whole;
  }

  /** Returns the characters. It throws {@link BadBytes} shortly before any that is undecodable. */
  public Reader reader() {
    if (whole && head.indexOf('\uFFFD') < 0) {
      return new StringReader(head);
    }
    return new ProxyReader(new InputStreamReader(bytes, encoding.newDecoder())) {
      /** In each call, the JDK is quick only up to the first character that is not ASCII. */
      @Override
      public int read(char[] buffer, int offset, int length) throws IOException {
        int filled = 0;
        while (filled < length) {
          int count = super.read(buffer, offset + filled, Math.min(length - filled, SLICE));
          if (count < 0) {
            return filled > 0 ? filled : -1;
          }
          filled += count;
        }
        return filled;
      }

      @Override
      protected void handleIOException(IOException e) throws IOException {
        throw e instanceof CharacterCodingException
            ? new BadBytes("the text is not valid " + encoding + ", or is cut off; " + WAY_OUT, e)
            : e;
      }
    };
  }

  /** Returns the text as UTF-8. If it claims to be that already, nothing is checked or copied. */
  public InputStream utf8() throws IOException {
    return encoding.equals(UTF_8)
        ? bytes
        : ReaderInputStream.builder()
            .setReader(reader())
            .setCharsetEncoder(UTF_8.newEncoder())
            .get();
  }
}

package io.github.rdfsummarizer.rdf4j.read.internal.syntax;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** Tells RDF/XML from HTML and from other XML. */
public final class XmlKinds {
  private static final Pattern XML =
      Pattern.compile("<[?!][^\\s>]*+\\s|<!--|<[^\\s/<>]++\\s[^<>]*?xmlns[:=\\s]");
  private static final Pattern FIRST_TAG = Pattern.compile("<[\\p{L}_]");
  private static final CharMatcher AFTER_NAME = CharMatcher.anyOf("/ \t\r\n");
  private static final Pattern NODE = Pattern.compile(":(about|ID|nodeID)\\s*+=");
  private static final Pattern BARE_TAG = Pattern.compile("<[\\p{L}_][^\\s:/<>]*+[\\s>]");
  private static final Pattern INNER_RDF = Pattern.compile(">\\s*+<([\\w.-]++:)?RDF[\\s>]");

  /** What a node element cannot have, and other XML mostly has. */
  private static final Pattern FOREIGN_ATTRIBUTE =
      Pattern.compile("\\s(?!xml|(about|ID|type)\\b)[^\\s:=]++\\s*+=");

  private static final Pattern HTML =
      Pattern.compile(
          "(?i)<!doctype\\s+html|<(html|head|body)(\\s[^<>]*+)?>(?!\\s*+(a\\s|<\\S++\\s++\\S++\\s*+\\.\\s))");

  private XmlKinds() {}

  /** Returns whether {@code head} starts a web page. */
  public static boolean isHtml(String head) {
    String start = head.stripLeading();
    return HTML.matcher(start).lookingAt()
        || (isXml(start) && Ascii.equalsIgnoreCase(rootName(start), "html"));
  }

  public static boolean isXml(String head) {
    return XML.matcher(head).lookingAt() || (BARE_TAG.matcher(head).lookingAt() && wrapsRdf(head));
  }

  /** Returns whether the root of the XML that {@code head} starts says that it is RDF. */
  public static boolean isRdfXml(String head) {
    String tag = rootTag(head);
    return tag.isEmpty() || (":" + nameIn(tag)).endsWith(":RDF") || NODE.matcher(tag).find();
  }

  /** Returns whether an {@code rdf:RDF} is in sight within other XML. */
  public static boolean wrapsRdf(String head) {
    return INNER_RDF.matcher(head).find();
  }

  /**
   * Returns whether the root is to be read as RDF, and is no wrapping around some.
   *
   * @param calledRdf whether the file's name says RDF/XML
   * @param forced whether the user does
   */
  public static boolean rootIsRdf(String head, boolean calledRdf, boolean forced) {
    if (isRdfXml(head)) {
      return true;
    }
    String tag = rootTag(head);
    if (wrapsRdf(head) || FOREIGN_ATTRIBUTE.matcher(withoutValues(tag)).find()) {
      return false;
    }
    String name = nameIn(tag);
    String prefix = name.contains(":") ? ":" + name.substring(0, name.indexOf(':')) : "";
    Matcher namespace =
        Pattern.compile("\\sxmlns" + Pattern.quote(prefix) + "\\s*=\\s*[\"']([^\"']*)")
            .matcher(tag);
    boolean declaresRdf = tag.contains(RDF.NAMESPACE);
    if (forced || calledRdf) {
      return forced || declaresRdf || namespace.find();
    }
    // The namespace of a vocabulary ends so that a name can follow it.
    return namespace.find()
        && namespace.group(1).matches(".*[#/]")
        && (declaresRdf || !tag.contains("xsi:"));
  }

  /** Returns whether the root is RDF, or is a node that declares the namespace of RDF. */
  public static boolean isSurelyRdf(String head) {
    return isRdfXml(head)
        || (rootTag(head).contains(RDF.NAMESPACE) && rootIsRdf(head, false, false));
  }

  /** Returns the name of the root as it is written, or "" if none is in sight. */
  public static String rootName(String head) {
    return nameIn(rootTag(head));
  }

  private static String nameIn(String tag) {
    int end = AFTER_NAME.indexIn(tag);
    return end < 0 ? tag : tag.substring(0, end);
  }

  private static String withoutValues(String tag) {
    return tag.replaceAll("\"[^\"]*+\"|'[^']*+'", "");
  }

  /** Returns what is between the brackets of the first start tag, or "" if none is in sight. */
  private static String rootTag(String head) {
    Matcher tag = FIRST_TAG.matcher(head);
    int at = head.indexOf('<');
    while (at >= 0 && !tag.region(at, head.length()).lookingAt()) {
      int end = at + 1;
      if (head.startsWith("<!--", at)) {
        end = head.indexOf("-->", at);
      } else if (head.startsWith("<!ENTITY", at)) {
        end = endOfDeclaration(head, at);
      }
      at = end < 0 ? -1 : head.indexOf('<', end);
    }
    int end = head.indexOf('>', at);
    return at < 0 ? "" : head.substring(at + 1, end < 0 ? head.length() : end);
  }

  private static int endOfDeclaration(String head, int start) {
    int i = start;
    while (i >= 0 && i < head.length() && head.charAt(i) != '>') {
      char c = head.charAt(i);
      i = c == '"' || c == '\'' ? head.indexOf(c, i + 1) : i;
      i += i < 0 ? 0 : 1;
    }
    return i;
  }
}

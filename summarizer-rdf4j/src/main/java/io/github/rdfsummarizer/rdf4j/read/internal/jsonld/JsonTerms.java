package io.github.rdfsummarizer.rdf4j.read.internal.jsonld;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.rdfsummarizer.rdf4j.internal.terms.Iris;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.RecordLabels;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.SyntaxError;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.TermFactory;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import no.hasmac.jsonld.json.JsonCanonicalizer;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.XSD;
import org.jspecify.annotations.Nullable;

/** The terms that the strings and value objects of expanded JSON-LD stand for. */
final class JsonTerms {
  /** Stands for a term with an IRI that cannot be resolved, whose statements are left out. */
  static final IRI UNRESOLVED = TermFactory.VALUES.createIRI("urn:rdfsummarizer:unresolved");

  private static final IRI RDF_JSON = TermFactory.VALUES.createIRI(RDF.NAMESPACE, "JSON");
  private static final BigDecimal LARGEST_INTEGER = BigDecimal.TEN.pow(21);

  private final TermFactory terms;
  private final RecordLabels labels;
  private final Doubts doubts;
  private final @Nullable String base;

  /** Resolves what the processor left relative against {@code base}, unless that is null. */
  JsonTerms(TermFactory terms, RecordLabels labels, Doubts doubts, @Nullable String base) {
    this.terms = terms;
    this.labels = labels;
    this.doubts = doubts;
    this.base = base;
  }

  Resource anonymousNode() {
    return terms.anonymousNode();
  }

  Value literal(JsonObject item) {
    JsonValue value = requireNonNull(item.get("@value"));
    String type = item.getString("@type", null);
    if ("@json".equals(type)) {
      JsonValue plain = JsonTree.mapStrings(value, Shield::off);
      return terms.literal(JsonCanonicalizer.canonicalize(plain), null, RDF_JSON);
    }
    IRI datatype = type == null ? null : iri(type);
    if (UNRESOLVED.equals(datatype)) {
      return UNRESOLVED;
    }
    if (value instanceof JsonString text) {
      String language = Shield.off(item.getString("@language", ""));
      String label = Shield.off(text.getString());
      if (item.containsKey("@direction") && (!terms.isRdf12() || language.isEmpty())) {
        doubts.direction(item.getString("@direction"));
      }
      return terms.isRdf12() && !language.isEmpty() && item.containsKey("@direction")
          ? terms.directedLiteral(label, language, item.getString("@direction"))
          : terms.literal(label, language.isEmpty() ? null : language, datatype);
    }
    if (!(value instanceof JsonNumber number)) {
      return terms.literal(value.toString(), null, requireNonNullElse(datatype, XSD.BOOLEAN));
    }
    BigDecimal exact = number.bigDecimalValue();
    boolean whole =
        exact.stripTrailingZeros().scale() <= 0 && exact.abs().compareTo(LARGEST_INTEGER) < 0;
    return whole && !XSD.DOUBLE.equals(datatype) && !XSD.FLOAT.equals(datatype)
        ? terms.literal(
            exact.toBigInteger().toString(), null, requireNonNullElse(datatype, XSD.INTEGER))
        : terms.literal(scientific(exact), null, requireNonNullElse(datatype, XSD.DOUBLE));
  }

  private static String scientific(BigDecimal number) {
    return new DecimalFormat("0.0##############E0", DecimalFormatSymbols.getInstance(Locale.ROOT))
        .format(number);
  }

  Resource resource(@Nullable JsonValue id) {
    if (!(id instanceof JsonString text)) {
      throw new SyntaxError("an @id or @type looks like a keyword, and so names nothing");
    }
    String name = text.getString();
    if (!name.startsWith("_:")) {
      return iri(name);
    }
    String label = Shield.off(name).substring(2);
    doubts.label(label, labels.record());
    return labels.node(label);
  }

  IRI iri(String shielded) {
    String reference = Shield.off(shielded);
    if (base == null && !Iris.hasScheme(reference)) {
      doubts.relativeIri(reference);
      return UNRESOLVED;
    }
    return terms.iri(reference, base);
  }
}

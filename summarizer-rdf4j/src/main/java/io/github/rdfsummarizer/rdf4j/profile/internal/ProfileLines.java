package io.github.rdfsummarizer.rdf4j.profile.internal;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.github.rdfsummarizer.rdf4j.internal.report.PrintableText;
import io.github.rdfsummarizer.rdf4j.internal.report.Words;
import io.github.rdfsummarizer.rdf4j.profile.ClassProfile;
import io.github.rdfsummarizer.rdf4j.profile.IriPattern;
import io.github.rdfsummarizer.rdf4j.profile.PropertyProfile;
import io.github.rdfsummarizer.rdf4j.profile.ValueProfile;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Value;

/** Words the lines of a {@link ProfileText}, and remembers the prefixes that they use. */
final class ProfileLines {
  private static final int LANGUAGES_IN_A_LINE = 5;
  private static final int PATTERNS_IN_A_LINE = 3;
  private static final int ROOM_FOR_A_CLASS = 20;
  private static final int LONGEST_BOUND = 40;
  private static final int LONGEST_EXAMPLE = 80;

  private final StandardProfile profile;
  private final TermWriter terms;
  private final int room;

  /** Takes about how many characters a list of values or classes may have. */
  ProfileLines(StandardProfile profile, int room) {
    this.profile = profile;
    this.room = room;
    terms = new TermWriter(profile.names().prefixes());
  }

  String declarations() {
    return terms.declarations("PREFIX %s: <%s>");
  }

  String heading(ClassProfile group) {
    StringJoiner text = new StringJoiner(" ");
    text.add(profile.isNode(group.id()) ? "[" + group.name() + "]" : name(group.id(), terms));
    text.add(Words.number(group.instances()) + patterns(group.patterns(), group.instances()));
    if (group.directInstances() < group.instances()) {
      long direct = group.directInstances();
      text.add(
          "("
              + (direct == 0 ? "all" : Words.number(group.instances() - direct))
              + " through subclasses)");
    }

    if (!group.superclasses().isEmpty()) {
      text.add("subclass of");
      text.add(
          some(group.superclasses(), room / ROOM_FOR_A_CLASS, ", ", each -> name(each, terms)));
    }
    return text.toString();
  }

  String property(
      PropertyProfile property,
      ClassProfile group,
      Function<ValueProfile, Optional<Value>> examples) {
    StringJoiner text = new StringJoiner(" ");
    text.add(name(property.property(), terms));
    text.add(
        property.minCount()
            + (property.minCount() == property.maxCount() ? "" : ".." + property.maxCount()));
    // A range says enough about numbers and dates.
    boolean enumerated =
        !property.enumeration().isEmpty()
            && property.values().stream().anyMatch(each -> each.min().isEmpty());
    Function<ValueProfile, String> details =
        kind ->
            (kind.name().equals(ValueKinds.OUTSIDE)
                    ? patterns(property.patterns(), property.triples())
                    : "")
                + examples.apply(kind).map(value -> " e.g. " + example(value)).orElse("");
    text.add(
        some(
            kinds(property),
            room / ROOM_FOR_A_CLASS,
            " | ",
            kind -> values(kind) + (enumerated ? "" : details.apply(kind))));
    if (enumerated) {
      text.add("{" + enumeration(List.copyOf(property.enumeration().keySet())) + "}");
    }
    if (property.minCount() == 0) {
      text.add(Words.share(property.instances(), group.instances()));
    }
    return text.toString();
  }

  /** A class that all values have makes their other classes a detail. */
  private static List<ValueProfile> kinds(PropertyProfile property) {
    List<ValueProfile> kinds = property.values();
    return kinds.get(0).triples() == property.triples() ? kinds.subList(0, 1) : kinds;
  }

  /** That IRIs are URLs goes without saying. */
  private static String patterns(Map<IriPattern, Long> counts, long whole) {
    List<IriPattern> telling =
        counts.keySet().stream().filter(each -> !each.stem().matches("https?://")).toList();
    Function<IriPattern, String> text =
        pattern -> {
          long count = requireNonNull(counts.get(pattern));
          return "<"
              + pattern
              + ">"
              + (count == whole ? "" : " (" + Words.share(count, whole) + ")");
        };
    return telling.isEmpty() ? "" : " " + some(telling, PATTERNS_IN_A_LINE, " ", text);
  }

  private String enumeration(List<Value> values) {
    TermWriter trial = new TermWriter(profile.names().prefixes());
    int fitting = 0;
    for (int length = 0; fitting < values.size() && length < room; fitting++) {
      length += name(values.get(fitting), trial).length();
    }
    return some(values, fitting, " ", value -> name(value, terms));
  }

  private String example(Value value) {
    return value.isLiteral()
        ? Words.elide(terms.write(value), LONGEST_EXAMPLE)
        : name(value, terms);
  }

  private String values(ValueProfile values) {
    if (!values.languages().isEmpty()) {
      List<String> tags = List.copyOf(values.languages().keySet());
      return some(tags, LANGUAGES_IN_A_LINE, ",", tag -> "@" + PrintableText.of(tag));
    }
    String name =
        values
            .id()
            .map(id -> profile.isNode(id) ? "[" + values.name() + "]" : name(id, terms))
            .orElse(values.name());
    return (values.kind() == ValueProfile.Kind.ILL_TYPED ? "ill-typed " : "")
        + name
        + values.min().map(min -> range(min, values.max().orElseThrow())).orElse("");
  }

  private static String range(Literal min, Literal max) {
    return " [" + bound(min) + (min.equals(max) ? "" : " to " + bound(max)) + "]";
  }

  private static String bound(Literal bound) {
    return Words.elide(bound.getLabel(), LONGEST_BOUND);
  }

  /** The term comes first and in full, so that it can be copied into a query. */
  private String name(Value term, TermWriter terms) {
    return terms.write(term)
        + profile.names().label(term).map(label -> " (" + label + ")").orElse("");
  }

  private static <T> String some(
      List<T> items, int most, String separator, Function<T, String> text) {
    return items.stream().limit(most).map(text).collect(joining(separator))
        + (items.size() > most ? separator + "+" + (items.size() - most) + " more" : "");
  }
}

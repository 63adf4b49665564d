package io.github.rdfsummarizer.diagram;

import static java.util.stream.Collectors.joining;

import io.github.rdfsummarizer.rdf4j.internal.naming.TermNames;
import io.github.rdfsummarizer.rdf4j.internal.report.Words;
import io.github.rdfsummarizer.rdf4j.profile.ClassProfile;
import io.github.rdfsummarizer.rdf4j.profile.Profile;
import io.github.rdfsummarizer.rdf4j.profile.PropertyProfile;
import io.github.rdfsummarizer.rdf4j.profile.ValueProfile;
import io.github.rdfsummarizer.rdf4j.view.Box;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;

/** The profiles of the boxes in a page, each once, as JSON of a bounded size. */
final class PageProfiles {
  private static final int NONE = -1;
  private static final int MOST_VALUES = 4;
  private static final int MOST_ENUMERATED = 8;
  private static final int LONGEST_VALUE = 60;

  private final Optional<Profile> profile;
  private final TermNames names;
  private final int rows;
  private final Map<Value, Integer> indexes = new HashMap<>();
  private final Map<List<Value>, Integer> ofTypes = new HashMap<>();
  private final List<PageJson> profiles = new ArrayList<>();

  /** Takes the most properties of one profile. */
  PageProfiles(Optional<Profile> profile, TermNames names, int rows) {
    this.profile = profile;
    this.names = names;
    this.rows = rows;
  }

  /**
   * Returns the place of a box's profile, or -1: a box of several classes leaves it to its parts.
   */
  int indexOf(Box box) {
    return profile
        .filter(any -> profiles.size() < Fitting.MOST_BOXES)
        .map(all -> indexOf(box, all))
        .orElse(NONE);
  }

  private int indexOf(Box box, Profile all) {
    if (box.kind() == Box.Kind.DATA && box.types().isEmpty()) {
      return add(
          box.id(), "", all.ofUntyped(box.nodes().stream().map(node -> (IRI) node).toList()));
    }
    Stream<Value> shared =
        box.types().stream()
            .filter(type -> type.members() == box.size())
            .map(type -> type.term().value());
    List<Value> types = box.namesake().map(Stream::of).orElse(shared).toList();
    return ofTypes.computeIfAbsent(types, absent -> narrowest(types, all));
  }

  private int narrowest(List<Value> types, Profile all) {
    return types.stream()
        .filter(Value::isIRI)
        .map(type -> all.of((IRI) type))
        .min(Comparator.comparingLong(ClassProfile::instances))
        .map(narrowest -> add(narrowest.id(), narrowest.name(), narrowest))
        .orElse(NONE);
  }

  private int add(Value key, String name, ClassProfile one) {
    if (one.properties().isEmpty() && one.incoming().isEmpty()) {
      return NONE;
    }
    return indexes.computeIfAbsent(
        key,
        absent -> {
          profiles.add(
              new PageJson()
                  .with("name", name)
                  .with("instances", one.instances())
                  .table("outgoing", one.properties(), rows / 2, each -> property(each, one))
                  .table("incoming", one.incoming(), rows / 4, each -> property(each, one)));
          return profiles.size() - 1;
        });
  }

  private PageJson property(PropertyProfile property, ClassProfile owner) {
    long least = property.minCount();
    long most = property.maxCount();
    return new PageJson()
        .with("name", property.name())
        .with("instances", property.instances())
        .with("share", Words.share(property.instances(), owner.instances()))
        .with("each", Words.number(least) + (least == most ? "" : "–" + Words.number(most)))
        .with("values", values(property));
  }

  private String values(PropertyProfile property) {
    String kinds = some(property.values(), MOST_VALUES, this::kind);
    List<Value> listed = List.copyOf(property.enumeration().keySet());
    return listed.isEmpty() ? kinds : kinds + ": " + some(listed, MOST_ENUMERATED, this::quoted);
  }

  private String kind(ValueProfile value) {
    StringBuilder text = new StringBuilder(value.name());
    List<String> languages = List.copyOf(value.languages().keySet());
    if (!languages.isEmpty()) {
      text.append(" (").append(some(languages, MOST_VALUES, tag -> "@" + tag)).append(')');
    }
    value.min().ifPresent(min -> text.append(" from ").append(quoted(min)));
    value.max().ifPresent(max -> text.append(" to ").append(quoted(max)));
    return text.toString();
  }

  private String quoted(Value value) {
    return Words.elide(value.isLiteral() ? value.stringValue() : names.of(value), LONGEST_VALUE);
  }

  private static <T> String some(List<T> items, int limit, Function<T, String> text) {
    return items.stream().limit(limit).map(text).collect(joining(", "))
        + (items.size() > limit ? ", and " + Words.number(items.size() - limit) + " more" : "");
  }

  List<PageJson> all() {
    return profiles;
  }
}

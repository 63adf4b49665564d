package io.github.rdfsummarizer.rdf4j.profile.internal;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.EnumMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.MinMaxPriorityQueue;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import com.google.common.primitives.ImmutableIntArray;
import io.github.rdfsummarizer.core.internal.Interrupts;
import io.github.rdfsummarizer.rdf4j.internal.report.Words;
import io.github.rdfsummarizer.rdf4j.profile.ClassProfile;
import io.github.rdfsummarizer.rdf4j.profile.PropertyProfile;
import io.github.rdfsummarizer.rdf4j.profile.internal.Describer.Group;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.rdf4j.model.IRI;

/** A profile as compact text, for people and for prompts, cut to a length. */
final class ProfileText {
  private static final String LEGEND =
      """
      # Each class with its instances and <IRIs>. Below it, each property with: values for one instance,
      # what they are, [range], {values}, share of instances that have it. ^ marks incoming.
      """;

  /** The characters that a list in a line may have: the most at which no line is lost. */
  private static final ImmutableIntArray ROOMS = ImmutableIntArray.of(5000, 400, 200, 100);

  /** No line is shorter than ":a 1" and its end. */
  private static final int SHORTEST_LINE = 5;

  private static final Comparator<Line> IN_THE_TEXT =
      Comparator.comparingInt(Line::place)
          .thenComparing(Line::kind)
          .thenComparingLong(line -> -line.instances())
          .thenComparing(Line::property);

  /** Incoming properties say again what other lines say, so they are the first to go. */
  private static final Comparator<Line> RANKING =
      Comparator.comparing(Line::incoming)
          .thenComparingLong(line -> -line.instances())
          .thenComparing(IN_THE_TEXT);

  private final StandardProfile profile;
  private final String introduction;
  private final boolean withExamples;
  private final int length;

  /** The best lines, more than can fit. The others are only counted. */
  private final MinMaxPriorityQueue<Line> best;

  private final Multiset<Kind> counts = EnumMultiset.create(Kind.class);
  private final IdentityHashMap<Line, PropertyProfile> described = new IdentityHashMap<>();

  private enum Kind {
    HEADING,
    OUTGOING,
    INCOMING
  }

  /**
   * What a line would be about. Its figures are added up only if it comes near to being shown.
   *
   * @param place that of its group
   * @param laterPositions for the first position in a container, how many others are used
   */
  private record Line(
      int place, Group group, Kind kind, String property, long instances, int laterPositions) {
    boolean incoming() {
      return kind == Kind.INCOMING;
    }
  }

  private ProfileText(
      StandardProfile profile, String introduction, boolean withExamples, int length) {
    this.profile = profile;
    this.introduction = introduction;
    this.withExamples = withExamples;
    this.length = length;
    best = MinMaxPriorityQueue.orderedBy(RANKING).maximumSize(length / SHORTEST_LINE).create();
  }

  static String ofAll(StandardProfile profile, int length) {
    ProfileText text = new ProfileText(profile, "", /* withExamples= */ false, length);
    for (Group group : Iterables.concat(profile.classGroups(), profile.untypedGroups())) {
      text.addHeading(group);
      // A query without inference finds no instance of such a class, and its subclasses say it all.
      if (group.directInstances() > 0) {
        text.addProperties(group);
      }
    }
    return text.fitted();
  }

  /** Returns the text of a term as a class, if it is one, and of the classes that have it. */
  static String ofTerm(StandardProfile profile, IRI term, int length) {
    List<IRI> holders = profile.having(term);
    Group own = profile.groupOf(term);
    String about =
        profile.about(term).map(text -> "# " + Words.clip(text, length / 10) + "\n").orElse("");
    ProfileText text = new ProfileText(profile, about, /* withExamples= */ true, length);
    if (own.extent().size() > 0 || holders.isEmpty()) {
      text.addHeading(own);
      text.addProperties(own);
    }
    for (Group group : Lists.transform(holders, profile::groupOf)) {
      text.addHeading(group);
      Set<String> wanted = Set.of(term.stringValue());
      text.add(group, Kind.OUTGOING, Sets.intersection(wanted, group.extent().properties(false)));
    }
    return text.fitted();
  }

  private void addHeading(Group group) {
    counts.add(Kind.HEADING);
    best.add(
        new Line(counts.count(Kind.HEADING), group, Kind.HEADING, "", group.extent().size(), 0));
  }

  private void addProperties(Group group) {
    add(group, Kind.OUTGOING, group.extent().properties(/* inverse= */ false));
    add(group, Kind.INCOMING, group.extent().properties(/* inverse= */ true));
  }

  private void add(Group group, Kind kind, Set<String> properties) {
    int[] positions =
        properties.stream().mapToInt(Positions::of).filter(each -> each > 0).sorted().toArray();
    for (String property : properties) {
      int own = Positions.of(property);
      if (own == 0 || own == positions[0]) {
        long holders = group.extent().holders(property, kind == Kind.INCOMING);
        int later = own == 0 ? 0 : positions.length - 1;
        best.add(new Line(counts.count(Kind.HEADING), group, kind, property, holders, later));
        counts.add(kind);
      }
    }
  }

  private String fitted() {
    List<Line> ranking = ImmutableList.sortedCopyOf(RANKING, best);
    for (int i = 0; i < ROOMS.length() && ranking.size() == counts.size(); i++) {
      String whole = text(ranking, ROOMS.get(i));
      if (whole.length() <= length) {
        return whole;
      }
    }
    int room = ROOMS.get(ROOMS.length() - 1);
    int fitting = 0;
    for (int tooMany = ranking.size(); tooMany - fitting > 1; ) {
      // Growing by half at a time, few lines are described in vain.
      int tried = Math.min((fitting + tooMany) >>> 1, fitting + fitting / 2 + 1);
      if (text(ranking.subList(0, tried), room).length() <= length) {
        fitting = tried;
      } else {
        tooMany = tried;
      }
    }
    return text(ranking.subList(0, fitting), room);
  }

  private String text(List<Line> kept, int room) {
    Interrupts.check();
    ProfileLines words = new ProfileLines(profile, room);
    String body =
        kept.stream().sorted(IN_THE_TEXT).map(line -> text(line, words) + "\n").collect(joining());
    return LEGEND
        + (profile.isSaturated() ? "# Implied triples are included.\n" : "")
        + profile.howToGet("Ranges and values")
        + introduction
        + words.declarations()
        + body
        + note(kept);
  }

  private String note(List<Line> kept) {
    Multiset<Kind> dropped = EnumMultiset.create(counts, Kind.class);
    kept.forEach(line -> dropped.remove(line.kind()));
    return dropped.isEmpty()
        ? ""
        : "# Left out to fit, rarest first: %s, %s and %s.\n"
            .formatted(
                Words.count(dropped.count(Kind.HEADING), "class", "classes"),
                Words.count(dropped.count(Kind.OUTGOING), "property", "properties"),
                Words.count(
                    dropped.count(Kind.INCOMING), "incoming property", "incoming properties"));
  }

  private String text(Line line, ProfileLines words) {
    ClassProfile group = line.group().profile().get();
    if (line.kind() == Kind.HEADING) {
      return words.heading(group);
    }
    PropertyProfile property =
        described.computeIfAbsent(
            line,
            absent ->
                profile
                    .describer()
                    .property(line.group().extent(), line.property(), line.incoming()));
    return (line.incoming() ? "  ^" : "  ")
        + words.property(
            property,
            group,
            kind ->
                withExamples && !line.incoming()
                    ? profile.example(group, property, kind)
                    : Optional.empty())
        + (line.laterPositions() > 0
            ? " (and " + Words.count(line.laterPositions(), "later position") + ")"
            : "");
  }
}

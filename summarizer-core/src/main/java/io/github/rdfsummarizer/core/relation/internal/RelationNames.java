package io.github.rdfsummarizer.core.relation.internal;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import io.github.rdfsummarizer.core.relation.Direction;
import io.github.rdfsummarizer.core.relation.EquivalenceRelation;
import io.github.rdfsummarizer.core.relation.Relations;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The built-in relations by the names that command lines take and summaries report. */
public final class RelationNames {
  /** The names, for people. {@code refined} is a summary, but no relation. */
  public static final String CHOICES =
      "weak, strong, typed-weak, typed-strong, refined, types, ioat, schemex, or fw, bw or fb with"
          + " an optional depth of 0 or more before it, as in 2fw";

  /** The summaries that generic properties and {@code owl:sameAs} matter to. */
  public static final ImmutableList<String> USING_CLIQUES =
      ImmutableList.of("weak", "strong", "typed-weak", "typed-strong", "refined");

  /** The summaries that can compare nodes by their most general types. */
  public static final ImmutableList<String> USING_GENERAL_TYPES =
      ImmutableList.of("typed-weak", "typed-strong", "types", "ioat");

  private static final Pattern BISIMULATION = Pattern.compile("(0|[1-9][0-9]{0,8})?(?:fw|bw|fb)");

  /** Made once, since that costs a fifth as much as a tiny graph's summary. */
  private static final Supplier<List<?>> TYPED =
      Suppliers.memoize(
          () -> USING_GENERAL_TYPES.stream().map(name -> Named.unwrap(parse(name))).toList());

  private RelationNames() {}

  /** Throws {@link IllegalArgumentException}, with the choices, unless a summary has this name. */
  public static void check(String name) {
    checkArgument(
        name.equals("refined") || find(name).isPresent(),
        "unknown summary '%s': choose %s",
        name,
        CHOICES);
  }

  /** Returns whether a relation, under any name, is one of those that come with a basis. */
  public static boolean isTyped(EquivalenceRelation<?> relation) {
    return TYPED.get().stream().anyMatch(typed -> typed.equals(Named.unwrap(relation)));
  }

  /** Refuses a name that would make a reader take a relation for a built-in one. */
  public static <T> void checkFree(String name, EquivalenceRelation<T> relation) {
    checkArgument(
        !name.equals("refined")
            && RelationNames.<T>find(name).stream()
                .map(Named::unwrap)
                .allMatch(Named.unwrap(relation)::equals),
        "%s is the name of a built-in summary: choose another for your own relation",
        name);
  }

  /** Returns the relation of this name, or throws {@link IllegalArgumentException}. */
  public static <T> EquivalenceRelation<T> parse(String name) {
    check(name);
    return RelationNames.<T>find(name)
        .orElseThrow(
            () ->
                new IllegalArgumentException(name + " is no quotient, so it cannot be used here"));
  }

  /** Returns the built-in relation of this name, if there is one. */
  public static <T> Optional<EquivalenceRelation<T>> find(String name) {
    Matcher bisimulation = BISIMULATION.matcher(name);
    if (bisimulation.matches()) {
      Direction direction =
          Stream.of(Direction.values())
              .filter(each -> name.endsWith(Bisimulation.abbreviation(each)))
              .findAny()
              .orElseThrow();
      String depth = bisimulation.group(1);
      return Optional.of(
          depth == null
              ? Relations.bisimulation(direction)
              : Relations.bisimulation(direction, Integer.parseInt(depth)));
    }
    return Stream.<EquivalenceRelation<T>>of(
            Relations.weak(),
            Relations.strong(),
            Relations.typedWeak(),
            Relations.typedStrong(),
            Relations.sameTypes(),
            Relations.ioat(),
            Relations.schemex())
        .filter(relation -> relation.name().equals(name))
        .findAny();
  }
}

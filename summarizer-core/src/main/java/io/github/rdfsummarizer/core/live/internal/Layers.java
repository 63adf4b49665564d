package io.github.rdfsummarizer.core.live.internal;

import io.github.rdfsummarizer.core.relation.EquivalenceRelation;
import io.github.rdfsummarizer.core.relation.OwnKey;
import io.github.rdfsummarizer.core.relation.internal.ByOwnKey;
import io.github.rdfsummarizer.core.relation.internal.CliqueRelation;
import io.github.rdfsummarizer.core.relation.internal.Formula;
import io.github.rdfsummarizer.core.relation.internal.MergingSameAs;
import io.github.rdfsummarizer.core.relation.internal.MostGeneralTypes;
import io.github.rdfsummarizer.core.relation.internal.Named;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Translates a relation into layers of {@link Colours} that follow a graph. */
final class Layers<T> {
  /** Each round costs memory for every node, so deeper chains are better computed afresh. */
  private static final int MAX_DEPTH = 32;

  private final LiveGraph graph;
  private final Statements<T> statements;
  private final Supplier<@Nullable MostGeneralTypes> generalTypes;
  private final String relationName;
  private final Map<Formula<T>, Colours> built = new HashMap<>();

  /** Whether a layer tells data nodes apart by what they are called. */
  private boolean seesIdentity;

  Layers(
      LiveGraph graph,
      Statements<T> statements,
      Supplier<@Nullable MostGeneralTypes> generalTypes,
      String relationName) {
    this.graph = graph;
    this.statements = statements;
    this.generalTypes = generalTypes;
    this.relationName = relationName;
  }

  /** Returns whether there are colours for a relation, or for something finer. */
  static <T> boolean canFollow(EquivalenceRelation<T> relation) {
    return Named.unwrap(relation) instanceof CliqueRelation
        || parts(relation).allMatch(Layers::isLocal);
  }

  static <T> boolean callsUserCode(EquivalenceRelation<T> relation) {
    return parts(relation).anyMatch(Layers::isOwnKey);
  }

  private static <T> Stream<Formula<T>> parts(EquivalenceRelation<T> relation) {
    return Named.unwrap(relation) instanceof MergingSameAs<T> merging
        ? partsOf(Formula.of(merging.relation()))
        : partsOf(Formula.of(relation));
  }

  private static <T> Stream<Formula<T>> partsOf(Formula<T> formula) {
    List<Formula<T>> operands = List.of();
    if (formula instanceof Formula.Product<T> product) {
      operands = product.factors();
    } else if (formula instanceof Formula.Step<T> step) {
      operands = List.of(step.subject(), step.predicate(), step.object());
    }
    return Stream.concat(Stream.of(formula), operands.stream().distinct().flatMap(Layers::partsOf));
  }

  private static boolean isLocal(Formula<?> part) {
    return part instanceof Formula.Step<?> step
        ? step.depth() <= MAX_DEPTH
        : !(part instanceof Formula.Opaque) || isOwnKey(part);
  }

  private static boolean isOwnKey(Formula<?> part) {
    return part instanceof Formula.Opaque<?> opaque
        && Named.unwrap(opaque.relation()) instanceof ByOwnKey;
  }

  /** Returns the topmost layer for a relation that {@link #canFollow}. */
  Colours of(EquivalenceRelation<T> relation) {
    EquivalenceRelation<T> bare = Named.unwrap(relation);
    if (bare instanceof CliqueRelation<T> cliques) {
      return graph.follow(new CliqueColours(graph, cliques.typed()));
    }
    if (bare instanceof MergingSameAs<T> merging) {
      LiveGraph merged = graph.withSameRoles();
      Layers<T> inner = new Layers<>(merged, statements, generalTypes, relationName);
      Colours colours = inner.of(merging.relation());
      return graph.follow(
          new MergedColours(graph, merged, colours, statements, inner.seesIdentity));
    }
    return layer(Formula.of(bare));
  }

  private Colours layer(Formula<T> formula) {
    Colours colours = built.get(formula);
    if (colours == null) {
      colours = build(formula);
      built.put(formula, colours);
    }
    return colours;
  }

  private Colours build(Formula<T> formula) {
    if (formula instanceof Formula.Step<T> step) {
      return rounds(step);
    }
    if (formula instanceof Formula.Types<T> types) {
      return graph.follow(
          new TypeColours(graph, types.generalizable() ? generalTypes.get() : null));
    }
    if (formula instanceof Formula.Product<T> product) {
      List<Colours> factors = product.factors().stream().map(this::layer).toList();
      return graph.follow(new ProductColours(graph, factors));
    }
    if (formula instanceof Formula.Everything) {
      return Colours.everything();
    }
    seesIdentity = true;
    if (formula instanceof Formula.Opaque<T> opaque) {
      OwnKey<T> key = ((ByOwnKey<T>) Named.unwrap(opaque.relation())).key();
      return graph.follow(new OwnKeyColours<>(graph, statements, key, relationName));
    }
    return Colours.identity();
  }

  private Colours rounds(Formula.Step<T> step) {
    Colours subjects = layer(step.subject());
    Colours predicates =
        step.predicate() instanceof Formula.Identity ? Colours.identity() : layer(step.predicate());
    Colours colours = layer(step.object());
    IntPredicate properties =
        step.properties() == null ? graph.roles::isDataProperty : pin(step.properties());
    IntPredicate allowed = pin(step.allowed() == null ? Set.of() : step.allowed());
    for (int round = 1; round <= step.depth(); round++) {
      colours =
          graph.follow(
              new StepColours(
                  graph,
                  statements.terms(),
                  new StepColours.Operands(subjects, predicates, colours),
                  new StepColours.Scope(step, round, properties, allowed)));
    }
    return colours;
  }

  private IntPredicate pin(Set<T> chosen) {
    LiveTerms<T> terms = statements.terms();
    IntSet ids = new IntOpenHashSet();
    chosen.forEach(term -> ids.add(terms.pin(term)));
    return ids::contains;
  }
}

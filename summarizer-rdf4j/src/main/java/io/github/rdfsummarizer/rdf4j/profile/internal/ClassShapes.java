package io.github.rdfsummarizer.rdf4j.profile.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.Sets;
import com.google.common.graph.Traverser;
import io.github.rdfsummarizer.core.internal.Interrupts;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.rdf4j.model.IRI;

/**
 * A shape for each class. A validator applies it to the instances of subclasses too, so each thing
 * is said once: on the highest class for which it holds, unless only one subclass has the property.
 * A few instances are no reason to ask more of a subclass than of the class above it.
 */
final class ClassShapes {
  private final Classes classes;
  private final ClassOrder order;
  private final ShapeOptions options;

  /** What is known of each class, by its place in the order. */
  private final Draft[] drafts;

  private static final class Draft {
    Map<Rule.Path, Rule> rules = Map.of();

    /** The rules that are not left to a subclass. */
    final Map<Rule.Path, Rule> own = new LinkedHashMap<>();

    /** Those, less what the classes above say. */
    List<Rule> stated = List.of();

    /** The properties that are not too rare for its closed shape, or for that of a subclass. */
    final Set<String> usual = new HashSet<>();

    ImmutableSortedSet<String> allowed = ImmutableSortedSet.of();
    boolean shaped;
    boolean closedFromAbove;

    /** The nearest classes above it that have a shape. */
    IntSet parents = IntSet.of();
  }

  private ClassShapes(Classes classes, ShapeOptions options) {
    this.classes = classes;
    this.options = options;
    order = classes.order();
    drafts = order.types().stream().map(type -> new Draft()).toArray(Draft[]::new);
  }

  static List<NodeShape> of(Classes classes, ShapeOptions options, RuleFinder finder) {
    ClassShapes shapes = new ClassShapes(classes, options);
    for (int place = shapes.drafts.length - 1; place >= 0; place--) {
      shapes.draw(place, finder);
    }
    for (int place = 0; place < shapes.drafts.length; place++) {
      shapes.inherit(place);
    }
    return shapes.shapes();
  }

  /** Needs the drafts of the classes below. */
  private void draw(int place, RuleFinder finder) {
    Draft draft = drafts[place];
    Extent extent = classes.extent(classes.cohortsOf(type(place)));
    draft.rules = finder.rules(extent);
    if (options.closed()) {
      // What is usual for a small subclass is no error, however rare it is in the whole class.
      draft.usual.addAll(options.usualProperties(extent));
      order.lower(place).forEach(lower -> draft.usual.addAll(drafts[lower].usual));
      draft.allowed = options.allowed(classes, draft.usual.stream());
    }
    Set<Rule.Path> leftToSubclasses = leftToSubclasses(place);
    draft.rules.forEach(
        (path, rule) -> {
          if (rule.isWithin(draft.allowed) && !leftToSubclasses.contains(path)) {
            draft.own.put(path, rule);
          }
        });
  }

  /** Only a subclass with all holders of a property can say it all, so the walk follows those. */
  private Set<Rule.Path> leftToSubclasses(int place) {
    Set<Rule.Path> left = new HashSet<>();
    IntSet seen = new IntOpenHashSet();
    for (IntArrayList pending = IntArrayList.of(place); !pending.isEmpty(); ) {
      for (int lower : order.lower(pending.popInt())) {
        if (seen.add(lower) && addSaid(lower, place, left)) {
          pending.add(lower);
        }
      }
    }
    return left;
  }

  /** Adds the paths of which a subclass says it all, and returns whether one below it may too. */
  private boolean addSaid(int subclass, int place, Set<Rule.Path> said) {
    boolean deeper = false;
    for (Rule lower : drafts[subclass].rules.values()) {
      Rule rule = drafts[place].rules.get(lower.path());
      if (rule != null
          && lower.usage().holders() == rule.usage().holders()
          && !said.contains(rule.path())
          && (!rule.required() || instances(subclass) == instances(place))) {
        if (!order.inOneCycle(subclass, place) && rule.without(lower).isEmpty()) {
          said.add(rule.path());
        } else {
          deeper = true;
        }
      }
    }
    return deeper;
  }

  /** Needs the drafts of the classes above to be complete. */
  private void inherit(int place) {
    Interrupts.check();
    Draft draft = drafts[place];
    draft.stated = notInherited(place);
    // The shapes of its subclasses cover all instances of a class that has none of its own.
    draft.shaped = classes.directInstances(type(place)) > 0 || !draft.stated.isEmpty();
    IntSet shaped = new IntOpenHashSet();
    for (int higher : order.higher(place)) {
      Draft upper = drafts[higher];
      shaped.addAll(upper.shaped ? IntSet.of(higher) : upper.parents);
      draft.closedFromAbove |= upper.closedFromAbove || (upper.shaped && !upper.allowed.isEmpty());
    }
    draft.parents = order.lowest(shaped);
  }

  private List<Rule> notInherited(int place) {
    Map<Rule.Path, Rule> left = new LinkedHashMap<>(drafts[place].own);
    Iterator<Integer> above =
        Traverser.<Integer>forGraph(order::higher).breadthFirst(order.higher(place)).iterator();
    left.values().removeIf(Rule::isEmpty);
    while (!left.isEmpty() && above.hasNext()) {
      Map<Rule.Path, Rule> inherited = drafts[above.next()].own;
      for (Rule.Path path : List.copyOf(Sets.intersection(left.keySet(), inherited.keySet()))) {
        Rule rest = requireNonNull(left.get(path)).without(requireNonNull(inherited.get(path)));
        left.compute(path, (key, rule) -> rest.restsOnFew() || rest.isEmpty() ? null : rest);
      }
    }
    return List.copyOf(left.values());
  }

  private List<NodeShape> shapes() {
    List<String> shaped =
        classes.all().stream().filter(type -> drafts[order.placeOf(type)].shaped).toList();
    Map<String, IRI> names = options.names().of(shaped, "");
    return shaped.stream().map(type -> shape(type, names)).toList();
  }

  private NodeShape shape(String type, Map<String, IRI> names) {
    Draft draft = drafts[order.placeOf(type)];
    long instances = classes.instances(type);
    return new NodeShape(
        requireNonNull(names.get(type)),
        type,
        ImmutableSortedSet.of(),
        instances,
        draft.parents.intStream().mapToObj(this::type).sorted().map(names::get).toList(),
        draft.stated,
        instances < Rule.LEAST_EVIDENCE && draft.closedFromAbove
            ? ImmutableSortedSet.of()
            : draft.allowed);
  }

  private long instances(int place) {
    return classes.instances(type(place));
  }

  private String type(int place) {
    return order.types().get(place);
  }
}

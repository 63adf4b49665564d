package io.github.rdfsummarizer.core.live.internal;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import io.github.rdfsummarizer.core.internal.Pairs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LiveRowsTest {
  private static final int NODES = 12;
  private static final int PROPERTIES = 3;

  /** Rows grow past {@link LiveRows#SHORT} and shrink to nothing, twice, and move as they do. */
  @Property(tries = 10, seed = "7")
  void equalsSortedMapsWhileRowsGrowAndShrink(@ForAll long seed) {
    Random random = new Random(seed);
    LiveRows rows = new LiveRows();
    List<NavigableMap<Long, Integer>> expected =
        Stream.<NavigableMap<Long, Integer>>generate(TreeMap::new).limit(NODES).toList();
    for (int step = 0; step < 6000; step++) {
      int node = random.nextInt(NODES);
      NavigableMap<Long, Integer> row = expected.get(node);
      long key = Pairs.of(random.nextInt(PROPERTIES), random.nextInt(8 * node + 1));
      boolean shrinks = step / 1500 % 2 == 1 && !row.isEmpty();
      if (shrinks) {
        key = Iterables.get(row.keySet(), random.nextInt(row.size()));
      }
      int delta = shrinks ? -row.get(key) : 1;
      int before = row.size();
      row.merge(key, delta, (old, more) -> old + more == 0 ? null : old + more);

      boolean resized = rows.add(node, Pairs.first(key), Pairs.second(key), delta);

      assertThat(resized).isEqualTo(row.size() != before);
      assertThat(rows.get(node, Pairs.first(key), Pairs.second(key)))
          .isEqualTo(row.getOrDefault(key, 0));
      if (step % 100 == 99) {
        IntStream.range(0, NODES).forEach(each -> assertRow(rows, each, expected.get(each)));
      }
    }
  }

  private static void assertRow(LiveRows rows, int node, NavigableMap<Long, Integer> row) {
    int[] entries =
        row.keySet().stream()
            .flatMapToInt(key -> IntStream.of(Pairs.first(key), Pairs.second(key), row.get(key)))
            .toArray();
    assertThat(rows.row(node)).isEqualTo(entries);
    assertThat(rows.degree(node)).isEqualTo(row.size());
    assertThat(Arrays.stream(rows.keys(node)).sorted().boxed().toList())
        .isEqualTo(List.copyOf(row.keySet()));
    List<Integer> properties = new ArrayList<>();
    rows.forEachProperty(node, properties::add);
    assertThat(properties)
        .containsExactlyInAnyOrderElementsOf(
            row.keySet().stream().map(Pairs::first).collect(toSet()));
    for (int property = 0; property < PROPERTIES; property++) {
      int[] neighbours =
          row.subMap(Pairs.of(property, 0), Pairs.of(property + 1, 0)).keySet().stream()
              .mapToInt(Pairs::second)
              .toArray();
      assertThat(Arrays.stream(rows.neighbours(node, property)).sorted().toArray())
          .isEqualTo(neighbours);
      assertThat(rows.degree(node, property)).isEqualTo(neighbours.length);
    }
  }
}

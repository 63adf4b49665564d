package io.github.rdfsummarizer.core.internal;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class StructuresTest {
  @Property(seed = "1", tries = 200)
  void pairsGiveBackBothHalves(@ForAll int first, @ForAll int second) {
    assertThat(Pairs.first(Pairs.of(first, second))).isEqualTo(first);
    assertThat(Pairs.second(Pairs.of(first, second))).isEqualTo(second);
  }

  @Property(seed = "2", tries = 200)
  void sortDistinctYieldsASortedSet(@ForAll List<Long> values) {
    LongArrayList list = new LongArrayList(values);
    list.addAll(values);
    SortedLongs.sortDistinct(list);

    assertThat(List.copyOf(list)).isEqualTo(List.copyOf(new TreeSet<>(values)));
  }

  @Test
  void numberingTellsValuesWithEqualHashesApart() {
    // Among this many, about thirty pairs share their 32-bit hash.
    int size = 500_000;
    Numbering numbering = new Numbering();
    IntStream.range(0, size).forEach(i -> numbering.number(Digests.mix(i)));

    assertThat(numbering.size()).isEqualTo(size);
    assertThat(IntStream.range(0, size).allMatch(i -> numbering.find(Digests.mix(i)) == i))
        .isTrue();
    assertThat(numbering.number(Digests.mix(7))).isEqualTo(7);
    assertThat(numbering.value(7)).isEqualTo(Digests.mix(7));
    assertThat(numbering.find(Digests.mix(size))).isEqualTo(-1);
  }

  @Test
  void theFirstValueIsToldApartFromOneWithItsHash() {
    Map<Integer, Long> byHash = new HashMap<>();
    long second = 0;
    while (byHash.putIfAbsent(SeededHash.of(Digests.mix(second)), second) == null) {
      second++;
    }
    Numbering numbering = new Numbering();
    numbering.number(Digests.mix(byHash.get(SeededHash.of(Digests.mix(second)))));
    assertThat(numbering.number(Digests.mix(second))).isEqualTo(1);
  }

  @Test
  void aPoolTellsSetsWithEqualHashesApart() {
    int size = 500_000;
    SetPool pool = new SetPool();
    IntStream.range(0, size).forEach(i -> pool.intern(LongArrayList.of(i + 1, i)));

    assertThat(pool.size()).isEqualTo(size + 1);
    assertThat(pool.intern(LongArrayList.of())).isEqualTo(SetPool.EMPTY);
    assertThat(pool.intern(LongArrayList.of(4, 5, 4))).isEqualTo(5);
    assertThat(pool.ints(5)).containsExactly(4, 5);
    assertThat(pool.stream(SetPool.EMPTY)).isEmpty();
  }

  @Test
  void aTableYieldsEachIdWithAHashAndNoOther() {
    IdTable table = new IdTable();
    for (int id = 0; id < 200; id++) {
      // Both hashes start at the last slot, so the search wraps around.
      int hash = id % 2 == 0 ? -1 : Integer.MAX_VALUE;
      int slot = table.first(hash);
      while (table.idAt(slot) >= 0) {
        slot = table.next(slot, hash);
      }
      table.put(slot, hash, id);
    }

    IntStream slots =
        IntStream.iterate(table.first(-1), s -> table.idAt(s) >= 0, s -> table.next(s, -1));
    assertThat(slots.map(table::idAt)).hasSize(100).allMatch(id -> id % 2 == 0);
    table.clear();
    assertThat(table.idAt(table.first(-1))).isEqualTo(-1);
  }

  @Test
  void theHashOfBytesCoversItsRangeAndNothingElse() {
    for (int length = 1; length < 50; length++) {
      int ofZeros = SeededHash.of(new byte[length], 0, length);
      int unchanged = 0;
      for (int at = 0; at < length + 2; at++) {
        byte[] bytes = new byte[length + 2];
        bytes[at] = -1;
        unchanged += SeededHash.of(bytes, 1, length + 1) == ofZeros ? 1 : 0;
      }
      assertThat(unchanged).as("bytes without effect around %d", length).isEqualTo(2);
    }
  }

  @Property(seed = "3", tries = 200)
  void aUnionIsRepresentedByItsSmallestElement(
      @ForAll @Size(max = 20) List<@IntRange(max = 143) Integer> links) {
    UnionFind sets = new UnionFind(12);
    int[] smallest = IntStream.range(0, 12).toArray();
    for (int link : links) {
      sets.union(link / 12, link % 12);
      int a = smallest[link / 12];
      int b = smallest[link % 12];
      Arrays.setAll(smallest, i -> smallest[i] == Math.max(a, b) ? Math.min(a, b) : smallest[i]);
    }

    assertThat(IntStream.range(0, 12).map(sets::find).toArray()).isEqualTo(smallest);
  }

  @Test
  void groupsInvertAMap() {
    int[] groupOf = {2, -1, 0, 2, 2};
    Groups groups = new Groups(5, 3, element -> groupOf[element]);

    assertThat(groups.count()).isEqualTo(3);
    assertThat(groups.members(0)).containsExactly(2);
    assertThat(groups.size(1)).isZero();
    assertThat(groups.members(2)).containsExactly(0, 3, 4);
    assertThat(groups.member(2, 1)).isEqualTo(3);
  }
}

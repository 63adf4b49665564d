package io.github.rdfsummarizer.spark.internal.graph;

import com.google.common.collect.Iterators;
import io.github.rdfsummarizer.core.graph.internal.Vocabulary;
import io.github.rdfsummarizer.core.internal.Numbering;
import io.github.rdfsummarizer.core.internal.Pairs;
import io.github.rdfsummarizer.core.saturation.internal.Implications;
import io.github.rdfsummarizer.spark.internal.cluster.Tables;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;

/** Applies the core's {@link Implications}, which know terms by id, to triples of labels. */
final class ImpliedTriples implements Serializable {
  private static final long serialVersionUID = 1L;

  // They stand for the ends of a triple, which have no ids of their own.
  private static final int SUBJECT = Integer.MAX_VALUE;
  private static final int OBJECT = Integer.MAX_VALUE - 1;

  private final Implications implications;
  private final long[] sortedLabels;
  private final int[] ids;
  private final long[] labelOfId;

  /** Takes the labels of the schema nodes, and their ids in the same order. */
  ImpliedTriples(Implications implications, long[] sortedLabels, int[] ids) {
    this.implications = implications;
    this.sortedLabels = sortedLabels;
    this.ids = ids;
    labelOfId = new long[Arrays.stream(ids).max().orElseThrow() + 1];
    for (int index = 0; index < ids.length; index++) {
      labelOfId[ids[index]] = sortedLabels[index];
    }
  }

  /** Returns the triples of the closed schema about the schema node with this index. */
  Iterator<Row> axiomsOf(int index) {
    List<Row> rows = new ArrayList<>();
    implications.forEachAxiom(
        ids[index],
        (s, p, o) -> rows.add(RowFactory.create(labelOfId[s], labelOfId[p], labelOfId[o])));
    return rows.iterator();
  }

  /** Returns triples together with what they imply. */
  Iterator<Row> expand(Iterator<Row> triples, int batchSize) {
    return Tables.flatMap(
        Iterators.partition(triples, batchSize),
        batch -> Tables.flatMap(batch.iterator(), new Batch()::expand));
  }

  private int idOf(long label) {
    return ids[Arrays.binarySearch(sortedLabels, label)];
  }

  private long labelOf(int id, Row triple) {
    return switch (id) {
      case SUBJECT -> triple.getLong(0);
      case OBJECT -> triple.getLong(2);
      default -> labelOfId[id];
    };
  }

  /** The same type follows from many triples of a node, so it is emitted once for a batch. */
  private final class Batch {
    private final Numbering nodes = new Numbering();
    private final LongSet typed = new LongOpenHashSet();

    Iterator<Row> expand(Row triple) {
      int property = idOf(triple.getLong(1));
      int object = property == Vocabulary.TYPE ? idOf(triple.getLong(2)) : OBJECT;
      List<Row> rows = new ArrayList<>();
      implications.forEach(
          SUBJECT,
          property,
          object,
          (s, p, o) -> {
            long subject = labelOf(s, triple);
            if (p != Vocabulary.TYPE
                || o == OBJECT
                || typed.add(Pairs.of(nodes.number(subject), o))) {
              rows.add(RowFactory.create(subject, labelOfId[p], labelOf(o, triple)));
            }
          });
      return rows.iterator();
    }
  }
}

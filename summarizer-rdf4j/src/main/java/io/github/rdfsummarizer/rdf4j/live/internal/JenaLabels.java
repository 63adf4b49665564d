package io.github.rdfsummarizer.rdf4j.live.internal;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Chars;
import io.github.rdfsummarizer.rdf4j.internal.terms.ValueSyntax;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;

/**
 * Matches the blank nodes of a patch with those of a dump. The node that Jena calls {@code
 * <_:6b-a7>} in a patch is {@code _:B6bX2Da7} in its N-Triples and N-Quads. Other tools write the
 * same label in both, so the dataset decides: the label as written if it has that, or else Jena's.
 */
final class JenaLabels {
  private static final HexFormat HEX = HexFormat.of().withUpperCase().withPrefix("X");

  private final Map<String, String> inDumps = new HashMap<>();

  /** Notes that the node with this label was written as {@code <_:written>}. */
  void note(String label, String written) {
    inDumps.computeIfAbsent(label, absent -> inDump(written));
  }

  private static String inDump(String written) {
    StringBuilder label = new StringBuilder("B");
    for (int i = 0; i < written.length(); i++) {
      char c = written.charAt(i);
      if (c == 'X') {
        label.append("XX");
      } else if (c < 128 && Character.isLetterOrDigit(c)) {
        label.append(c);
      } else {
        byte[] bytes = Chars.toByteArray(c);
        HEX.formatHex(label, bytes, c < 256 ? 1 : 0, bytes.length);
      }
    }
    return label.toString();
  }

  /** Returns the edits with the labels that the dataset has for their blank nodes. */
  List<Edit> resolve(List<Edit> edits, Dataset dataset) {
    if (inDumps.isEmpty()) {
      return edits;
    }
    Supplier<Set<String>> graphs = Suppliers.memoize(dataset::graphNames);
    Predicate<Value> isNode = term -> dataset.terms.idOf(term) >= 0;
    Predicate<Value> isGraph = term -> graphs.get().contains(ValueSyntax.INSTANCE.format(term));
    return edits.stream().map(edit -> resolve(edit, isNode, isGraph)).toList();
  }

  private Edit resolve(Edit edit, Predicate<Value> isNode, Predicate<Value> isGraph) {
    if (!(edit instanceof Edit.InGraph row)) {
      return edit;
    }
    Resource subject = (Resource) known(row.subject(), isNode);
    Value object = known(row.object(), isNode);
    Resource graph = row.graph() == null ? null : (Resource) known(row.graph(), isGraph);
    return new Edit.InGraph(row.adds(), subject, row.property(), object, graph);
  }

  private Value known(Value written, Predicate<Value> exists) {
    Value dumped = DatasetLoader.relabelled(written, label -> inDumps.getOrDefault(label, label));
    return dumped.equals(written) || exists.test(written) || !exists.test(dumped)
        ? written
        : dumped;
  }
}

package io.github.rdfsummarizer.core.graph.internal;

import io.github.rdfsummarizer.core.graph.GraphOptions;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** What each term of a graph is under given options: data node, schema node, special property. */
final class Roles {
  private static final byte NODE = 1;
  private static final byte SCHEMA = 2;
  private static final byte TYPING = 4;
  private static final byte GENERIC = 8;
  private static final byte SAME_AS = 16;

  private final byte[] flags;
  private final int[] schemaNodes;

  <T> Roles(Terms<T> terms, Rows rows, GraphOptions options) {
    flags = new byte[terms.size()];
    Arrays.fill(flags, Vocabulary.TYPE, Vocabulary.RANGE + 1, SCHEMA);
    flags[Vocabulary.TYPE] |= TYPING;
    if (options.sameAs()) {
      flags[Vocabulary.SAME_AS] |= GENERIC | SAME_AS;
    }
    options.genericProperties().forEach(property -> mark(terms, property, GENERIC));
    options.typeProperty().ifPresent(property -> mark(terms, property, (byte) (SCHEMA | TYPING)));
    rows.forEach(this::markTermsOf);
    IntArrayList found = new IntArrayList();
    for (int id = 0; id < flags.length; id++) {
      if (isSchemaNode(id)) {
        found.add(id);
      }
    }
    schemaNodes = found.toIntArray();
  }

  int[] schemaNodes() {
    return schemaNodes.clone();
  }

  private <T> void mark(Terms<T> terms, String iri, byte flag) {
    int id = terms.idOf(terms.iri(iri));
    if (id >= 0) {
      flags[id] |= flag;
    }
  }

  private void markTermsOf(int subject, int property, int object) {
    flags[property] |= SCHEMA;
    if (isDataProperty(property)) {
      flags[subject] |= NODE;
      flags[object] |= NODE;
    } else {
      boolean instance = isTypeProperty(property) && !Vocabulary.isMetaclass(object);
      flags[subject] |= instance ? NODE : SCHEMA;
      flags[object] |= SCHEMA;
    }
  }

  boolean isDataNode(int id) {
    return (flags[id] & (NODE | SCHEMA)) == NODE;
  }

  boolean isSchemaNode(int id) {
    return (flags[id] & SCHEMA) != 0;
  }

  boolean isTypeProperty(int id) {
    return (flags[id] & TYPING) != 0;
  }

  boolean isDataProperty(int id) {
    return !Vocabulary.isBuiltInProperty(id) && !isTypeProperty(id);
  }

  boolean isGenericProperty(int id) {
    return (flags[id] & GENERIC) != 0 && isDataProperty(id);
  }

  boolean isSameAs(int id) {
    return (flags[id] & (SAME_AS | TYPING)) == SAME_AS;
  }
}

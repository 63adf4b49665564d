package io.github.rdfsummarizer.benchmarks;

import static io.github.rdfsummarizer.benchmarks.Triples.TYPE;
import static io.github.rdfsummarizer.benchmarks.Triples.iri;
import static io.github.rdfsummarizer.benchmarks.Triples.literal;

import io.github.rdfsummarizer.rdf4j.internal.io.output.OutputName;
import java.nio.file.Path;
import java.util.Locale;
import java.util.SplittableRandom;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** The kinds of generated data. Each is seeded, and has about as many triples as asked for. */
enum DataKind {
  CAMPUS,
  CAMPUS_SCHEMA,
  /** Articles as in an encyclopedia, with most bytes in literals that occur once. */
  ARTICLES,
  /** A property for every 20 triples, most of them rare, so that few nodes look alike. */
  LONG_TAIL,
  /** One node with an edge to, and one with an edge from, every other. */
  HUB,
  SAME_AS_CHAIN,
  /** A chain of classes, each with an instance. */
  DEEP_HIERARCHY,
  /** Classes with an instance each, below one earlier class; every seventh is below two. */
  CLASS_TREE,
  /** Such classes, all below the first. */
  SIBLINGS,
  /** Such classes, each below the one before. */
  CLASS_CHAIN,
  /** Instances of five classes, each with a link and a value by properties of its own. */
  MANY_PROPERTIES,
  /** Nodes of five triples, each with its own set of three among 2,000 classes. */
  TYPE_SETS,

  /** An rdf:List, one node to a triple, on which bisimulation takes a round for each node. */
  CHAIN;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  void write(long size, Path file) {
    OutputName.of(file).writeText(text -> write(size, new Triples(text)));
  }

  private void write(long size, Triples out) {
    SplittableRandom random = new SplittableRandom(1);
    for (long i = 0; i == 0 || (out.count() < size && this != CAMPUS_SCHEMA); i++) {
      String node = iri("node" + i);
      switch (this) {
        case CAMPUS -> Campus.data(out, size);
        case CAMPUS_SCHEMA -> Campus.schema(out);
        case ARTICLES -> Articles.write(out, i, random);
        case LONG_TAIL -> {
          for (int edge = random.nextInt(1, 10); edge > 0; edge--) {
            long property = (long) (Math.pow(random.nextDouble(), 3) * (double) size / 20);
            out.add(node, iri("property" + property), literal("value " + out.count()));
          }
        }
        case HUB -> {
          out.add(iri("source"), iri("to"), node);
          out.add(node, iri("to"), iri("sink"));
        }
        case SAME_AS_CHAIN -> out.add(node, iri(OWL.SAMEAS), iri("node" + (i + 1)));
        case DEEP_HIERARCHY -> {
          out.add(iri("Class" + (i + 1)), iri(RDFS.SUBCLASSOF), iri("Class" + i));
          out.add(node, TYPE, iri("Class" + i));
        }
        case CLASS_TREE, SIBLINGS, CLASS_CHAIN -> {
          String type = iri("Class" + (i + 1));
          random
              .longs(i % 7 == 0 ? 2 : 1, this == CLASS_CHAIN ? i : 0, this == SIBLINGS ? 1 : i + 1)
              .forEach(parent -> out.add(type, iri(RDFS.SUBCLASSOF), iri("Class" + parent)));
          out.add(node, TYPE, type);
          out.add(node, iri("link"), iri("node" + random.nextLong(i + 1)));
          out.add(node, iri("attribute" + random.nextInt(40)), literal("value " + i));
        }
        case MANY_PROPERTIES -> {
          out.add(node, TYPE, iri("Class" + i % 5));
          out.add(node, iri("link" + i), iri("node" + random.nextLong(i + 1)));
          out.add(node, iri("attribute" + i), literal("value " + i));
        }
        case TYPE_SETS -> {
          random.ints(3, 0, 2000).forEach(type -> out.add(node, TYPE, iri("Class" + type)));
          out.add(node, iri("link" + random.nextInt(30)), iri("node" + random.nextLong(i + 1)));
          out.add(node, iri("attribute" + random.nextInt(30)), literal("value"));
        }

        case CHAIN -> out.add("_:node" + i, iri(RDF.REST), "_:node" + (i + 1));
      }
    }
  }
}

package io.github.rdfsummarizer.rdf4j.view;

import java.util.List;
import java.util.OptionalLong;
import org.eclipse.rdf4j.model.Value;

/**
 * A node of a summary, with its types and attributes. It is immutable. Only this library implements
 * the interface and those within it; they may gain methods.
 */
public interface Box {
  /** What a box stands for. */
  enum Kind {
    /** A group of data nodes. */
    DATA,
    /** A group of values, which only an unfolded view draws. */
    VALUES,
    /** A class. */
    CLASS,
    /** A property. */
    PROPERTY
  }

  /** Returns the IRI of the summary node, or the class or property. */
  Value id();

  /** Returns what the box stands for. */
  Kind kind();

  /** Returns its types, or else the properties that set it apart, free of control characters. */
  String name();

  /** Returns its size in words, such as "12 members" or "3 subclasses". */
  String caption();

  /** Returns its members, less the literals that were folded away; for a class, its instances. */
  long size();

  /** Returns the classes of the members, most frequent first. */
  List<Type> types();

  /** Returns the attributes, most widespread first. */
  List<Attribute> attributes();

  /** Returns, for a class, the properties that have it as a domain. */
  List<Term> declaredProperties();

  /** A class of the members. */
  interface Type {
    /** Returns the class. */
    Term term();

    /** Returns how many members have it. */
    long members();

    /** Returns its topmost superclasses if the summary compares those, and otherwise none. */
    List<Term> mostGeneral();
  }

  /**
   * A property's triples whose objects are literals, classes, properties, or resources about which
   * nothing is said.
   */
  interface Attribute {
    /** Returns the property. */
    Term property();

    /** Returns the number of those triples. */
    long triples();

    /** Returns the number of their subjects, if the summary has statistics. */
    OptionalLong members();

    /** Returns the number of their objects, if the summary has statistics. */
    OptionalLong distinctValues();

    /**
     * Returns the datatypes, most frequent first, and none without statistics. {@code sh:IRI},
     * {@code sh:BlankNode} and {@code rdf:Statement} stand for the objects that are no literals.
     */
    List<Count> datatypes();
  }
}

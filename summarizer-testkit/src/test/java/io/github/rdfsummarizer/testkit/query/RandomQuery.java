package io.github.rdfsummarizer.testkit.query;

import io.github.rdfsummarizer.rdf4j.internal.terms.ValueSyntax;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.XSD;

/** Draws a query about a graph. Most of its terms are the graph's, so that many have answers. */
final class RandomQuery {
  static final String PROLOGUE = "PREFIX : <http://example.org/> ";

  private static final List<String> VARIABLES = List.of("?x", "?x", "?y", "?y", "?z", "?u", "?v");

  private final Random random;
  private final int pathPercent;
  private final List<String> properties;
  private final List<String> nodes;
  private int aliases;

  RandomQuery(Model graph, Random random, int pathPercent) {
    this.random = random;
    this.pathPercent = pathPercent;
    properties = texts(graph.stream().map(Statement::getPredicate), ":absent");
    nodes =
        texts(
            graph.stream().flatMap(t -> Stream.of(t.getSubject(), t.getObject())), ":nobody", "1");
  }

  private static List<String> texts(Stream<? extends Value> terms, String... others) {
    return Stream.concat(
            terms.filter(term -> !term.isBNode()).map(ValueSyntax.INSTANCE::format),
            Stream.of(others))
        .toList();
  }

  String query() {
    String from = percent(4) ? oneOf(" FROM :g1", " FROM :g1 FROM NAMED :g2") : "";
    String where = from + " WHERE " + group(2);
    return PROLOGUE
        + switch (random.nextInt(20)) {
          case 0 -> "ASK" + where;
          case 1 -> "CONSTRUCT { ?x :made ?y . :a :made :b }" + where;
          case 2 -> "DESCRIBE " + oneOf("?x", ":a ?x") + where;
          case 3 -> "SELECT *" + where + " " + values();
          default -> select(where);
        };
  }

  /** Returns a SELECT that has FROM or GRAPH. */
  String overGraphs() {
    Set<String> from = new LinkedHashSet<>();
    while (percent(45)) {
      from.add(oneOf(" FROM ", " FROM NAMED ") + graphName());
    }
    String where = from.isEmpty() || percent(50) ? inGraph(2) : percent(50) ? triples() : group(1);
    String beside = percent(25) ? oneOf(triples(), inGraph(1), "FILTER EXISTS " + group(0)) : "";
    return PROLOGUE + "SELECT *" + String.join("", from) + " { " + where + " " + beside + " }";
  }

  private String inGraph(int depth) {
    String inside = depth > 0 && percent(20) ? inGraph(depth - 1) : "";
    return "GRAPH %s { %s %s }"
        .formatted(
            percent(30) ? oneOf("?g", "?g", "?x") : graphName(),
            percent(70) ? triples() : group(1),
            inside);
  }

  private String graphName() {
    return oneOf(":g1", ":g1", ":g1", ":g2", ":g3");
  }

  /** Returns one repetition alone, so that each duplicate in its answers shows. */
  String repetition() {
    String step = random.nextBoolean() ? "!:absent" : path(0) + "|" + path(0);
    String path = oneOf("", "", path(0) + "/") + "(" + step + ")" + oneOf("+", "+", "*");
    String start = random.nextBoolean() ? node() : "?x";
    return PROLOGUE + "SELECT * { " + start + " " + path + " ?y }";
  }

  /** Returns a short pattern with parts beside it that may be dead, as warnings are about. */
  String withSideParts() {
    String object = oneOf("?y", "?z");
    String side = "?x " + any(properties) + " " + object;
    String parts =
        switch (random.nextInt(9)) {
          case 0, 1 -> "FILTER (" + literalTest("?y") + ")";
          case 2 -> "OPTIONAL { " + side + " } FILTER (" + literalTest(object) + ")";
          case 3 -> "OPTIONAL { " + side + " FILTER (" + literalTest(object) + ") }";
          case 4 -> "FILTER " + oneOf("", "NOT ", "NOT ") + "EXISTS " + group(1);
          case 5 -> "FILTER (" + oneOf("!", "isIRI(?y) || ") + "EXISTS " + group(1) + ")";
          default -> part(2);
        };
    String more = percent(40) ? " " + oneOf(part(1), triples()) : "";
    return PROLOGUE + "SELECT * { ?x " + any(properties) + " ?y . " + parts + more + " }";
  }

  /** Returns one to three triple patterns, written as repairs write them. */
  List<String> patterns() {
    return Stream.generate(
            () -> term() + " " + (percent(25) ? "?p" : any(properties)) + " " + term())
        .map(pattern -> pattern.replaceAll(" <" + RDF.TYPE + "> ", " a "))
        .map(pattern -> pattern.replaceAll("(^| ):(\\w+)", "$1<http://example.org/$2>"))
        .map(pattern -> pattern.replaceAll("(^| )1\\b", "$1\"1\"^^<" + XSD.INTEGER + ">"))
        .limit(1 + random.nextInt(3))
        .toList();
  }

  private String literalTest(String variable) {
    return oneOf(
            "lang(%s) = 'en'",
            "lang(%s) != ''",
            "langMatches(lang(%s), 'EN')",
            "!langMatches(lang(%s), '*')",
            "datatype(%s) = <http://www.w3.org/2001/XMLSchema#string>",
            "%s > 0.5",
            "%s <= 'w'",
            "%s = 'v'@en")
        .formatted(variable);
  }

  private String select(String where) {
    String variable = variable();
    return switch (random.nextInt(12)) {
      case 0 -> "SELECT (COUNT(*) AS " + alias() + ")" + where;
      case 1 ->
          "SELECT " + variable + " (COUNT(*) AS " + alias() + ")" + where + " GROUP BY " + variable;
      case 2 -> "SELECT (1 AS " + alias() + ")" + where + " HAVING (COUNT(*) < 2)";
      case 3 ->
          "SELECT DISTINCT "
              + variable
              + where
              + " ORDER BY STR("
              + variable
              + ") "
              + variable
              + oneOf(" OFFSET 1", " LIMIT 1", " LIMIT 0", " OFFSET 1");
      case 4, 5, 6 -> "SELECT " + oneOf("", "DISTINCT ") + "?x " + oneOf("?y", "?z") + where;
      default -> "SELECT *" + where;
    };
  }

  private String group(int depth) {
    StringJoiner parts = new StringJoiner(" ", "{ ", " }");
    parts.add(depth > 0 && percent(25) ? part(depth) : triples());
    for (int more = random.nextInt(depth + 1); more > 0; more--) {
      parts.add(depth > 0 && percent(75) ? part(depth) : triples());
    }
    return parts.toString();
  }

  private String part(int depth) {
    return switch (random.nextInt(14)) {
      case 0, 1, 2 -> group(depth - 1) + " UNION " + group(depth - 1);
      case 3, 4 -> "OPTIONAL " + group(depth - 1);
      case 5 -> "MINUS " + group(depth - 1);
      case 6 -> "FILTER " + oneOf("", "NOT ") + "EXISTS " + group(depth - 1);
      case 7, 8 -> "FILTER (" + test(1) + ")";
      case 9 -> values();
      case 10 -> bind();
      case 11 -> "GRAPH " + oneOf("?g", "?g", ":g1", ":g2") + " " + group(depth - 1);
      case 12 -> "{ " + select(" " + group(depth - 1)) + " }";
      default ->
          percent(30) ? "SERVICE <" + Store.SERVICE + "> { ?x :absent ?y }" : group(depth - 1);
    };
  }

  private String bind() {
    String alias = alias();
    String bind = "BIND (" + oneOf(node(), variable(), "STR(?x)") + " AS " + alias + ")";
    return percent(60)
        ? bind + " " + variable() + " " + any(properties) + " " + alias + " ."
        : bind;
  }

  private String triples() {
    StringJoiner verbs = new StringJoiner(" ; ", (percent(3) ? "[]" : term()) + " ", " .");
    do {
      String object = percent(4) ? "[ " + verb() + " " + term() + " ]" : term();
      verbs.add(verb() + " " + object + (percent(6) ? ", " + term() : ""));
    } while (percent(12));
    return verbs.toString();
  }

  private String verb() {
    return percent(pathPercent) ? path(2) : percent(20) ? oneOf("?p", "?q", "?x") : any(properties);
  }

  private String path(int depth) {
    return switch (random.nextInt(depth == 0 ? 4 : 11)) {
      case 0, 1 -> any(properties);
      case 2 -> "^" + any(properties);
      case 3 -> "!(" + oneOf("", "", "^") + any(properties) + oneOf("", "", "|a", "|^a") + ")";
      case 4, 5 -> path(depth - 1) + "/" + path(depth - 1);
      case 6 -> oneOf("(%s|%s)", "%s|%s").formatted(path(depth - 1), path(depth - 1));
      case 7 -> "(!:absent)" + oneOf("+", "*");
      default -> oneOf("", "", "^") + "(" + path(depth - 1) + ")" + oneOf("+", "+", "*", "?");
    };
  }

  private String test(int depth) {
    return switch (random.nextInt(depth == 0 ? 6 : 9)) {
      case 0 -> variable() + " = " + term();
      case 1 -> variable() + " != " + term();
      case 2 -> "sameTerm(" + variable() + ", " + term() + ")";
      case 3 -> variable() + oneOf(" IN (", " NOT IN (") + node() + ", " + node() + ")";
      case 4 -> oneOf("", "!") + "BOUND(" + variable() + ")";
      case 5 -> oneOf("isIRI(?x)", "?p != " + any(properties), "?y = 1", "true", "false");
      case 6 -> "!(" + test(0) + ")";
      default -> test(0) + oneOf(" && ", " || ") + test(0);
    };
  }

  private String values() {
    boolean two = random.nextBoolean();
    StringJoiner rows =
        new StringJoiner(" ", "VALUES (" + (two ? "?x ?y" : variable()) + ") { ", " }");
    for (int row = percent(5) ? 0 : 1 + random.nextInt(3); row > 0; row--) {
      rows.add("(" + cell() + (two ? " " + cell() : "") + ")");
    }
    return rows.toString();
  }

  private String cell() {
    return percent(20) ? "UNDEF" : node();
  }

  private String term() {
    return percent(15) ? node() : variable();
  }

  private String node() {
    return any(nodes);
  }

  private String variable() {
    return any(VARIABLES);
  }

  private String alias() {
    return "?n" + aliases++;
  }

  private String oneOf(String... choices) {
    return any(List.of(choices));
  }

  private String any(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private boolean percent(int chance) {
    return random.nextInt(100) < chance;
  }
}

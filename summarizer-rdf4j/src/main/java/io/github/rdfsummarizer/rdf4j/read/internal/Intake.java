package io.github.rdfsummarizer.rdf4j.read.internal;

import io.github.rdfsummarizer.core.internal.Interrupts;
import io.github.rdfsummarizer.rdf4j.Progress;
import io.github.rdfsummarizer.rdf4j.read.internal.rdfxml.XmlParsers;
import io.github.rdfsummarizer.rdf4j.read.internal.turtle.StatementBatch;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Namespace;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.jspecify.annotations.Nullable;

/**
 * Where sources deliver: it filters graphs and statements, reports progress, and notices an
 * interrupt.
 */
public final class Intake implements Receiver {
  private static final int STATEMENTS_PER_REPORT = 8192;

  private final StatementSink sink;
  private final ReadOptions options;
  private final ReadingNotes findings;
  private final Meter meter;
  private final BlankScopes scopes;
  private final GraphFilter graphs;
  private final @Nullable Ignored ignored;
  private final SharedFragments fragments;
  private final SplitBlankNodes blankNodes;
  private final Backlog backlog;
  private final XmlParsers xmlParsers = new XmlParsers();
  private final Set<String> watchedScopes = new HashSet<>();
  private boolean severalDocuments;
  private long nextReport;

  Intake(
      StatementSink sink,
      ReadOptions options,
      ReadingNotes findings,
      Meter meter,
      BlankScopes scopes) {
    this.sink = sink;
    this.options = options;
    this.findings = findings;
    this.meter = meter;
    this.scopes = scopes;
    this.graphs = new GraphFilter(options.graphs());
    this.ignored = options.ignored().isNothing() ? null : options.ignored();
    this.fragments = new SharedFragments(findings);
    this.blankNodes = new SplitBlankNodes(findings);
    this.backlog = new Backlog(this, options);
  }

  public ReadOptions options() {
    return options;
  }

  public StatementSink sink() {
    return sink;
  }

  public GraphFilter graphs() {
    return graphs;
  }

  public XmlParsers xmlParsers() {
    return xmlParsers;
  }

  public BlankScopes scopes() {
    return scopes;
  }

  /** Starts to watch for what documents share, which one that is read alone is spared. */
  public void expectSeveralDocuments() {
    severalDocuments = true;
  }

  public boolean expectsSeveralDocuments() {
    return severalDocuments;
  }

  public ReadingNotes findings() {
    return findings;
  }

  /** Starts a new scope for blank node labels. {@code address} is the default base IRI. */
  public Document startDocument(String name, @Nullable String address) {
    backlog.finish();
    Document document = nextDocument(name, address);
    start(document, address);
    return document;
  }

  /**
   * Reads a document of {@code size} bytes that lies in memory. It may be parsed later, on any
   * thread, and more than once.
   */
  public void readSmall(
      String name, String address, int size, BiConsumer<Document, Receiver> parser) {
    if (options.threads() > 1) {
      Document document = nextDocument(name, address);
      backlog.add(document, size, () -> start(document, address), parser);
    } else {
      parser.accept(startDocument(name, address), this);
    }
  }

  private Document nextDocument(String name, @Nullable String address) {
    String base = options.base() != null ? options.base() : address;
    // A store has no address, and its labels mean nothing outside it.
    BlankScopes.Scope scope = scopes.next(options.sharedBlankNodes() && address != null);
    return new Document(name, base, scope.labelled(), scope.anonymous(), options, findings);
  }

  private void start(Document document, @Nullable String address) {
    String name = document.name();
    sink.startDocument(name);
    graphs.startDocument(name);
    boolean watched =
        severalDocuments && address != null && watchedScopes.add(document.anonymousPrefix());
    fragments.startDocument(name, watched && options.base() == null ? address : null);
    blankNodes.startDocument(
        name, watched && !options.sharedBlankNodes() ? document.blankPrefix() : null);
  }

  Backlog backlog() {
    return backlog;
  }

  /** Fails or warns for what shows only once all of these sources are read. */
  void finish(List<String> sources) {
    blankNodes.endDocument();
    if (!(options.mayBeEmpty() && graphs.met().isEmpty())) {
      graphs.finishNamed(sources, findings);
    }
    reportProgress();
  }

  /** Returns the first files that were skipped and why, a line each, to end a message with. */
  public String skippedFiles() {
    return StandardReport.message("", findings.report().skippedFiles());
  }

  @Override
  public void prefix(String prefix, String namespace) {
    sink.prefix(prefix, namespace);
  }

  public void prefixes(Iterable<Namespace> namespaces) {
    namespaces.forEach(namespace -> sink.prefix(namespace.getPrefix(), namespace.getName()));
  }

  /** Counts {@code statement}, and passes it on if it is in a chosen graph and not ignored. */
  @Override
  public void statement(Statement statement) {
    Resource graph = statement.getContext();
    if (graphs.selects(graph)
        && (ignored == null || !ignores(ignored, statement.getPredicate(), () -> statement))) {
      findings.noteIfUntagged(statement);
      fragments.note(statement.getSubject());
      fragments.note(statement.getObject());
      blankNodes.note(statement.getSubject(), statement.getObject());
      sink.statement(
          statement.getSubject(), statement.getPredicate(), statement.getObject(), graph);
    }
    advance(1);
  }

  /** Does the same for each statement of a batch, and changes the batch. */
  @Override
  public void statements(StatementBatch batch) {
    int statements = batch.size();
    if (!graphs.selectsAll()) {
      batch.retain(row -> graphs.selects(batch.graph(row)));
    }
    if (ignored != null) {
      batch.retain(
          row ->
              !ignores(
                  ignored, (IRI) batch.value(batch.property(row)), () -> batch.statement(row)));
    }
    findings.noteUntagged(batch);
    fragments.note(batch);
    blankNodes.note(batch);
    sink.statements(batch);
    advance(statements);
  }

  private boolean ignores(Ignored ignored, IRI property, Supplier<Statement> statement) {
    boolean ignores = ignored.properties().contains(property) || ignored.byTest(statement);
    if (ignores) {
      findings.leftOut(property);
    }
    return ignores;
  }

  /** Counts statements as read, or with a negative number takes that back. */
  public void advance(long statements) {
    long total = meter.addStatements(statements);
    if (total >= nextReport) {
      nextReport = total + STATEMENTS_PER_REPORT;
      reportProgress();
    }
  }

  void reportProgress() {
    Consumer<Progress> listener = options.progress();
    if (listener != null) {
      listener.accept(meter.progress());
    }
    Interrupts.check();
  }

  /** Counts bytes as they are read, from any thread. */
  public void addBytes(long count) {
    meter.addBytes(count);
  }

  /** Gives the size of a source that could not tell it beforehand; a negative one is unknown. */
  public void learnSize(long size) {
    meter.learn(size);
  }

  /** Says how many more statements the current source has, and reports that at once. */
  public void expectStatements(long more) {
    meter.expectStatements(more);
    reportProgress();
  }
}

package io.github.rdfsummarizer.rdf4j.read.internal.load;

import io.github.rdfsummarizer.core.graph.TermKind;
import io.github.rdfsummarizer.core.graph.TermSyntax;
import io.github.rdfsummarizer.core.graph.internal.Terms;
import io.github.rdfsummarizer.core.graph.internal.Vocabulary;
import io.github.rdfsummarizer.core.storage.internal.Workspace;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.eclipse.rdf4j.model.Value;

/** Dense ids for some terms of a finished dictionary, so that a small graph has small arrays. */
final class SomeTerms implements Terms<Value> {
  private final Terms<Value> all;
  private final Workspace workspace;
  private final IntArrayList outer = new IntArrayList();
  private final Int2IntOpenHashMap inner = new Int2IntOpenHashMap();

  SomeTerms(Terms<Value> all, Workspace workspace) {
    this.all = all;
    this.workspace = workspace;
    inner.defaultReturnValue(-1);
    for (int id = 0; id < Vocabulary.TEXTS.size(); id++) {
      adopt(id);
    }
  }

  /** Returns the id here of a term of the whole dictionary, giving it the next if it is new. */
  int adopt(int outerId) {
    int known = inner.putIfAbsent(outerId, outer.size());
    if (known >= 0) {
      return known;
    }
    outer.add(outerId);
    return outer.size() - 1;
  }

  @Override
  public TermSyntax<Value> syntax() {
    return all.syntax();
  }

  @Override
  public int size() {
    return outer.size();
  }

  @Override
  public Value term(int id) {
    return all.term(outer.getInt(id));
  }

  @Override
  public String text(int id) {
    return all.text(outer.getInt(id));
  }

  @Override
  public TermKind kind(int id) {
    return all.kind(outer.getInt(id));
  }

  @Override
  public int idOf(Value term) {
    return inner.get(all.idOf(term));
  }

  @Override
  public int intern(Value term) {
    throw new UnsupportedOperationException("the dictionary is finished");
  }

  @Override
  public Workspace workspace() {
    return workspace;
  }
}

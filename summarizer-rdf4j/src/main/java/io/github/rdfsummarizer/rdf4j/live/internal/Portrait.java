package io.github.rdfsummarizer.rdf4j.live.internal;

import com.google.common.base.Suppliers;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.finding.Findings;
import io.github.rdfsummarizer.rdf4j.lint.Lint;
import io.github.rdfsummarizer.rdf4j.profile.Profile;
import io.github.rdfsummarizer.rdf4j.profile.Shapes;
import java.util.function.Supplier;

/**
 * What takes a pass over one state of the data. Each part is made once, when it is first asked for,
 * and changes do not wait for that.
 */
public final class Portrait {
  private final Supplier<Summary> summary;
  private final Supplier<Profile> profile = Suppliers.memoize(() -> Profile.of(summary()));
  private final Supplier<Shapes> shapes = Suppliers.memoize(() -> Shapes.of(profile()));
  private final Supplier<Findings> findings = Suppliers.memoize(() -> Lint.of(summary()));

  Portrait(Supplier<Summary> summary) {
    this.summary = Suppliers.memoize(summary::get);
  }

  /** Returns the summary with its statistics and its graph. */
  public Summary summary() {
    return summary.get();
  }

  public Profile profile() {
    return profile.get();
  }

  public Shapes shapes() {
    return shapes.get();
  }

  public Findings findings() {
    return findings.get();
  }
}

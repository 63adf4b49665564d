package io.github.rdfsummarizer.rdf4j.internal.summary;

import io.github.rdfsummarizer.core.graph.TermKind;
import io.github.rdfsummarizer.rdf4j.internal.terms.Magnitude;
import java.util.Comparator;
import org.eclipse.rdf4j.model.IRI;

/**
 * What the other end of a triple is, as far as a profile tells such ends apart.
 *
 * @param cohort for a resource, the place of its {@link Cohort}
 * @param datatype for a literal, its IRI; otherwise empty
 * @param language in lower case, or empty
 * @param disputed whether these are valid literals that some validators refuse
 */
public record Sort(Form form, int cohort, String datatype, String language, boolean disputed)
    implements Comparable<Sort> {
  /** The cohort of a literal. */
  public static final int NO_COHORT = -1;

  private static final Comparator<Sort> IN_A_COHORT =
      Comparator.comparing(Sort::form)
          .thenComparing(Sort::datatype)
          .thenComparing(Sort::language)
          .thenComparing(Sort::disputed);

  /** The kinds of term, with the literals apart whose datatype does not allow their text. */
  public enum Form {
    IRI,
    BLANK,
    QUOTED,
    LITERAL,
    ILL_TYPED;

    /** Returns the form of a term that is no literal. */
    public static Form ofResource(TermKind kind) {
      return switch (kind) {
        case IRI -> IRI;
        case BLANK -> BLANK;
        default -> QUOTED;
      };
    }
  }

  public static Sort ofResource(Form form, int cohort) {
    return new Sort(form, cohort, "", "", false);
  }

  public static Sort ofLiteral(String datatype, String language, boolean wellTyped) {
    return new Sort(
        wellTyped ? Form.LITERAL : Form.ILL_TYPED, NO_COHORT, datatype, language, false);
  }

  public Sort asDisputed() {
    return new Sort(form, cohort, datatype, language, true);
  }

  public boolean isLiteral() {
    return cohort == NO_COHORT;
  }

  /** Returns whether a {@link Share} of this sort may list its values. */
  public boolean isListable() {
    return isLiteral() || form == Form.IRI;
  }

  /** Returns whether these are numbers or dates, which have a {@link Magnitude}. */
  public boolean isOrdered() {
    return form == Form.LITERAL && Magnitude.isOrdered(datatype);
  }

  @Override
  public int compareTo(Sort other) {
    if (cohort != other.cohort) {
      return Integer.compare(cohort, other.cohort);
    }
    return this == other ? 0 : IN_A_COHORT.compare(this, other);
  }
}

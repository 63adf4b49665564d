package io.github.rdfsummarizer.core.relation.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ContiguousSet;
import io.github.rdfsummarizer.core.graph.TermSyntax;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

class KeysTest {
  private final Keys<String> keys = new Keys<>(TermSyntax.strings(), blank -> 0);

  @Test
  void aLargeSetHasTheSameDigestEachTime() {
    Set<Integer> large = ContiguousSet.closed(1, 40);
    long expected = keys.digest(new HashSet<>(large));
    assertThat(keys.digest(large)).isEqualTo(expected);
    assertThat(keys.digest(large)).isEqualTo(expected);
  }

  @Test
  void aLargeSetThatHasChangedHasAnotherDigest() {
    Set<Integer> reused = new HashSet<>(ContiguousSet.closed(1, 40));
    long before = keys.digest(reused);
    reused.add(41);
    assertThat(keys.digest(reused)).isNotEqualTo(before);
  }
}

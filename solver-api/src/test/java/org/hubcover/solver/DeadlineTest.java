package org.hubcover.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DeadlineTest {
  @Test
  void aChildEndsWithItsParentButNotTheReverse() {
    Deadline parent = Deadline.none();
    Deadline child = parent.within(Duration.ofHours(1));
    parent.within(Duration.ofHours(1)).cancel();
    assertThat(parent.remainingSeconds()).isInfinite();
    assertThat(child.isReached()).isFalse();

    parent.cancel();
    assertThat(child.isCancelled()).isTrue();
    assertThat(child.remainingSeconds()).isZero();
  }

  @Test
  void theEarlierLimitHoldsHoweverLongTheOtherIs() {
    Duration longest = Duration.ofSeconds(Long.MAX_VALUE);

    assertThat(Deadline.after(longest).isReached()).isFalse();
    assertThat(Deadline.after(longest.negated()).within(longest).isReached()).isTrue();
    assertThat(Deadline.after(Duration.ZERO).isCancelled()).isFalse();
    assertThat(Deadline.after(Duration.ofHours(1)).within(Duration.ofDays(1)).remainingSeconds())
        .isBetween(3000.0, 3600.0);
  }

  @Test
  void anActionRunsOnAnAncestorsCancellationUnlessWithdrawn() {
    Deadline parent = Deadline.none();
    Deadline child = parent.within(Duration.ofHours(1));
    List<String> ran = new ArrayList<>();
    child.onCancel(() -> ran.add("withdrawn")).close();
    child.onCancel(() -> ran.add("kept"));
    parent.cancel();
    child.onCancel(() -> ran.add("late"));

    assertThat(ran).containsExactly("kept", "late");
  }
}

package org.hubcover.models.internal.conflicts;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import org.hubcover.epsilon.Window;
import org.hubcover.instances.Instance;
import org.hubcover.models.Run;
import org.hubcover.ortools.CpSatSolver;
import org.hubcover.solver.Deadline;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Reasons and conflicts against brute force. Raise {@code -Dseeds} for a long run. */
class ConflictFinderTest {
  private static final int SEEDS = Integer.getInteger("seeds", 25);

  static List<String> models() {
    return List.of("multi-period", "congestion", "multimodal", "hierarchical", "priority-queue");
  }

  @ParameterizedTest
  @MethodSource("models")
  void theNamedRulesConflictAndNoneCanBeSpared(String model) {
    int conflicts = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance = TightInstances.draw(model, seed);
      double least = TightInstances.leastSecond(instance);
      // An instance that has designs gets a limit that none of them meets.
      double limit = least == POSITIVE_INFINITY ? least : 0.99 * least;
      assertThat(hold(instance, least, rule -> true))
          .as("seed %d", seed)
          .isEqualTo(least < POSITIVE_INFINITY);
      if (least == 0) {
        continue;
      }
      RuleConflict conflict = ConflictFinder.find(instance, run(limit)).orElseThrow();

      String what = "seed " + seed + ": " + conflict.inWords();
      List<NamedRule> rules = conflict.rules();
      assertThat(conflict.irreducible()).as(what).isTrue();
      assertThat(hold(instance, limit, rules::contains)).as(what).isFalse();
      for (NamedRule spared : rules) {
        assertThat(hold(instance, limit, rule -> rules.contains(rule) && !rule.equals(spared)))
            .as("%s, without %s", what, spared.words())
            .isTrue();
        assertThat(conflict.inWords()).contains(spared.words());
      }
      conflicts += least == POSITIVE_INFINITY ? 1 : 0;
    }
    assertThat(conflicts).isGreaterThan(SEEDS / 10);
  }

  @ParameterizedTest
  @MethodSource("models")
  void aContradictionIsAProof(String model) {
    int named = 0;
    for (int seed = 0; seed < 10 * SEEDS; seed++) {
      Instance instance = TightInstances.draw(model, seed);
      if (Contradictions.in(instance).isPresent()) {
        named++;
        assertThat(TightInstances.leastSecond(instance)).as("seed %d", seed).isInfinite();
      }
    }
    assertThat(named).isGreaterThan(SEEDS / 2);
  }

  @ParameterizedTest
  @MethodSource("models")
  void withoutTimeItDropsNoRuleAndSaysSo(String model) {
    Instance instance = TightInstances.draw(model, 1);

    RuleConflict conflict =
        ConflictFinder.find(instance, run(-1).withDeadline(Deadline.after(Duration.ZERO)))
            .orElseThrow();

    assertThat(hold(instance, -1, conflict.rules()::contains)).isFalse();
    assertThat(conflict.inWords()).contains("could not be narrowed fully");
  }

  private static Run<Object> run(double limit) {
    return Run.defaults().withWindow(Window.upTo(limit)).withSolver(new CpSatSolver());
  }

  private static boolean hold(Instance instance, double limit, Predicate<NamedRule> kept) {
    RelaxedCopies copies = new RelaxedCopies(instance, limit, kept);
    return copies
        .instances()
        .orElseThrow()
        .mapToDouble(TightInstances::leastSecond)
        .anyMatch(least -> least < POSITIVE_INFINITY && least <= copies.limit());
  }
}

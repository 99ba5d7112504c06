package org.hubcover.reports.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hubcover.reports.internal.PlannedTowns.NAMES;

import java.util.List;
import java.util.Optional;
import org.hubcover.engine.Hubcover;
import org.hubcover.engine.Result;
import org.hubcover.epsilon.Front;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.instances.multiperiod.Period;
import org.hubcover.models.Problem;
import org.hubcover.models.Problems;
import org.junit.jupiter.api.Test;

class SiteTallyTest {
  @Test
  void onlyAWholeFrontIsCalledWhole() {
    Result<?> whole = Hubcover.of(PlannedTowns.instance()).pareto();
    assertThat(caveats(whole))
        .startsWith("This counts the 3 designs of the whole front.")
        .contains("may tie with one of these on flow and cost");
    assertThat(caveats(Hubcover.of(PlannedTowns.instance()).limit(30).pareto()))
        .startsWith("This counts the 2 designs of the whole front within the limit.");
    assertThat(caveats(whole.spread(2))).startsWith("This counts only the 2 designs listed.");

    Problem<?> problem = Problems.of(PlannedTowns.instance());
    assertThat(caveats(found(problem, Front.Ending.STOPPED, true)))
        .startsWith("The search was stopped")
        .contains("1 of them is not proven");
    assertThat(caveats(found(problem, Front.Ending.PARTIAL, false)))
        .contains("only the 2 designs listed", "None of them is proven");
  }

  @Test
  void oneDesignOfAFrontSaysNothingOfTheRest() {
    assertThat(tally(Hubcover.of(PlannedTowns.planned()).solve())).isEmpty();
  }

  @Test
  void aStatusNamesThePeriodsOfItsRule() {
    Period free = PlannedTowns.instance().periods().get(0);
    Period bound =
        free.withHubCandidates(NAMES.subList(0, 2)).withRequiredHubs(NAMES.subList(1, 2));
    MultiPeriodInstance instance =
        PlannedTowns.instance().withPeriods(List.of(bound, bound, free, bound));
    SiteTally tally = tally(Hubcover.of(instance).pareto()).orElseThrow();
    assertThat(tally.sites().get(0).reach()).isEqualTo(SiteTally.Reach.ALL);
    assertThat(tally.sites())
        .map(SiteTally.Tallied::status)
        .startsWith("required in periods 1–2, 4", "")
        .endsWith("candidate in period 3");
  }

  private static <D> Result<D> found(Problem<D> problem, Front.Ending ending, boolean proven) {
    var points =
        List.of(PlannedTowns.staying(problem, 1, false), PlannedTowns.staying(problem, 0, proven));
    var method = new PlannedTowns.Canned<>("test", Front.of(points, ending), 0, List.of());
    return PlannedTowns.solvedBy(problem, List.of(method)).method("test").pareto();
  }

  private static String caveats(Result<?> result) {
    return String.join(" ", tally(result).orElseThrow().caveats());
  }

  private static Optional<SiteTally> tally(Result<?> result) {
    return SiteTally.of(result, DesignView.all(result.rows(), result.problem()));
  }
}

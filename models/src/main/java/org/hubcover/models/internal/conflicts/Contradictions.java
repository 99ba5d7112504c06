package org.hubcover.models.internal.conflicts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hubcover.instances.Instance;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.SiteRules;
import org.hubcover.instances.Vector;
import org.hubcover.instances.congestion.CapacityOn;
import org.hubcover.instances.congestion.CongestionInstance;
import org.hubcover.instances.hierarchical.HierarchicalInstance;
import org.hubcover.instances.multimodal.MultimodalInstance;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.instances.multiperiod.Period;
import org.hubcover.instances.priorityqueue.PriorityQueueInstance;
import org.hubcover.models.spi.Sites;

/** Site rules and planning fields that contradict each other at sight. Each reason is a proof. */
public final class Contradictions {
  private Contradictions() {}

  /** Returns one reason. Without site rules or planning fields, that is left to the model. */
  public static Optional<String> in(Instance instance) {
    if (instance instanceof MultiPeriodInstance plan) {
      return inPeriods(plan).or(() -> BudgetShortfall.in(plan));
    }
    SiteRules rules = instance.siteRules();
    if (rules.equals(SiteRules.NONE)) {
      return Optional.empty();
    }
    int n = instance.size();
    if (instance instanceof CongestionInstance own) {
      boolean both = own.capacityOn().equals(Optional.of(CapacityOn.BOTH));
      Matrix flow = own.flow();
      Matrix carried = both ? Matrix.of(n, (i, j) -> flow.get(i, j) + flow.get(j, i)) : flow;
      return inNetwork(
          own, own.hubs().orElse(1), own.hubs().orElse(n), List.of(carried), own.capacity());
    }
    if (instance instanceof MultimodalInstance own) {
      return inNetwork(
          own, own.hubs(), own.hubs(), List.of(own.flow()), Optional.of(own.capacity()));
    }
    if (instance instanceof HierarchicalInstance own) {
      // Candidates are a field of the paper's own model, which has its reasons for them.
      return rules.equals(
              own.hubCandidates().map(SiteRules.NONE::withHubCandidates).orElse(SiteRules.NONE))
          ? Optional.empty()
          : inNetwork(own, own.hubs(), own.hubs(), List.of(own.flow()), own.hubCapacity());
    }
    if (instance instanceof PriorityQueueInstance own) {
      List<Matrix> flows =
          own.products().stream()
              .map(product -> Matrix.of(n, (i, j) -> i == j ? 0 : product.flow().get(i, j)))
              .toList();
      Vector largest =
          Vector.of(
              n,
              k ->
                  own.levels().stream()
                      .mapToDouble(level -> level.capacity().get(k))
                      .max()
                      .orElse(0));
      return inNetwork(own, own.hubs(), own.hubs(), flows, Optional.of(largest));
    }
    return Optional.empty();
  }

  private static Optional<String> inNetwork(
      Instance instance, int fewest, int most, List<Matrix> flows, Optional<Vector> capacity) {
    return in(
        new HubLimits(instance.nodes(), instance.siteRules(), Sites.of(instance), fewest, most),
        flows,
        capacity);
  }

  private static Optional<String> inPeriods(MultiPeriodInstance plan) {
    List<SiteRules> rules = plan.siteRulesByPeriod();
    List<Sites> sites = Sites.byPeriod(plan);
    List<Optional<String>> reasons = new ArrayList<>();
    for (int t = 0; t < rules.size(); t++) {
      Period period = plan.periods().get(t);
      HubLimits limits =
          new HubLimits(plan.nodes(), rules.get(t), sites.get(t), period.minHubs(), period.hubs());
      reasons.add(in(limits, List.of(period.flow()), period.capacity()));
    }
    if (Set.copyOf(reasons).size() == 1) {
      return reasons.get(0);
    }
    return IntStream.range(0, reasons.size())
        .boxed()
        .flatMap(t -> reasons.get(t).map(why -> "in period " + (t + 1) + ", " + why).stream())
        .findFirst();
  }

  private static Optional<String> in(
      HubLimits limits, List<Matrix> flows, Optional<Vector> capacity) {
    return new SiteShortfall(limits)
        .find()
        .or(() -> capacity.flatMap(most -> new CapacityShortfall(limits, flows, most).find()));
  }
}

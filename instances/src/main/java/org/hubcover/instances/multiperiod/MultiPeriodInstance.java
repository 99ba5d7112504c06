package org.hubcover.instances.multiperiod;

import java.util.List;
import java.util.Optional;
import org.hubcover.instances.InputException;
import org.hubcover.instances.Instance;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.Node;
import org.hubcover.instances.SiteRules;
import org.hubcover.instances.internal.InputLimits;
import org.hubcover.instances.spi.Checks;

/**
 * Maximal hub covering over time, after Khosravian Ghadikolaei, Shahandeh Nookabadi and Moslehi
 * (2019), doi 10.5829/ije.2019.32.07a.09.
 *
 * @param name a title for reports
 * @param nodes the nodes, in the order of all tables
 * @param distance from node to node; need not be symmetric or metric, nor zero on its diagonal
 * @param alpha the factor on the distance between hubs
 * @param radius the longest path that covers a pair; with {@code pairRadius}, its largest entry
 * @param allocation whether a node uses one hub or any
 * @param periods in order of time
 * @param pairRadius a radius for each pair, where they differ
 * @param existingHubs the names of the hubs that are open before the first period
 * @param siteRules hold in every period, but for the lists that a period replaces
 */
public record MultiPeriodInstance(
    String name,
    List<Node> nodes,
    Matrix distance,
    double alpha,
    double radius,
    Allocation allocation,
    List<Period> periods,
    Optional<Matrix> pairRadius,
    List<String> existingHubs,
    SiteRules siteRules)
    implements Instance {
  /** The model's name in files and on the command line. */
  public static final String MODEL = "multi-period";

  /** Throws {@link InputException} at the first field that is not valid. */
  public MultiPeriodInstance {
    nodes = List.copyOf(nodes);
    periods = List.copyOf(periods);
    existingHubs = List.copyOf(existingHubs);
    Checks checks = new Checks(nodes);
    checks.matrix("distance", distance);
    Checks.amount("alpha", alpha);
    pairRadius.ifPresent(radii -> checks.limits("radius", radii));
    Checks.limit("radius", radius);
    if (pairRadius.isPresent() && radius != pairRadius.get().largest()) {
      throw new InputException(
          "radius is not the largest entry of pairRadius. Use withRadius, which sets both.");
    }
    checks.anyNodeNames("existingHubs", existingHubs);
    checks.siteRules(siteRules);
    Checks.length("periods", periods.size(), InputLimits.MAX_PERIODS);
    for (int t = 0; t < periods.size(); t++) {
      check(checks, "periods[" + t + "].", periods.get(t), allocation);
    }
  }

  /** An instance with one radius, no existing hubs and no site rules. */
  public MultiPeriodInstance(
      String name,
      List<Node> nodes,
      Matrix distance,
      double alpha,
      double radius,
      Allocation allocation,
      List<Period> periods) {
    this(
        name,
        nodes,
        distance,
        alpha,
        radius,
        allocation,
        periods,
        Optional.empty(),
        List.of(),
        SiteRules.NONE);
  }

  @Override
  public String model() {
    return MODEL;
  }

  /** The longest path that covers this pair. */
  public double radius(int from, int to) {
    return pairRadius.isPresent() ? pairRadius.get().get(from, to) : radius;
  }

  @Override
  public List<SiteRules> siteRulesByPeriod() {
    return periods.stream()
        .map(
            period ->
                new SiteRules(
                    period.hubCandidates().or(siteRules::hubCandidates),
                    period.requiredHubs().orElse(siteRules.requiredHubs()),
                    siteRules.allowedHubs(),
                    siteRules.hubGroups()))
        .toList();
  }

  @Override
  public MultiPeriodInstance withSiteRules(SiteRules rules) {
    return new MultiPeriodInstance(
        name, nodes, distance, alpha, radius, allocation, periods, pairRadius, existingHubs, rules);
  }

  /** This instance with a radius for each pair. */
  public MultiPeriodInstance withRadius(Matrix radii) {
    return new MultiPeriodInstance(
        name,
        nodes,
        distance,
        alpha,
        radii.largest(),
        allocation,
        periods,
        Optional.of(radii),
        existingHubs,
        siteRules);
  }

  /** This instance with other hubs open before the first period. */
  public MultiPeriodInstance withExistingHubs(List<String> names) {
    return new MultiPeriodInstance(
        name, nodes, distance, alpha, radius, allocation, periods, pairRadius, names, siteRules);
  }

  /** This instance with other periods. */
  public MultiPeriodInstance withPeriods(List<Period> others) {
    return new MultiPeriodInstance(
        name,
        nodes,
        distance,
        alpha,
        radius,
        allocation,
        others,
        pairRadius,
        existingHubs,
        siteRules);
  }

  private static void check(Checks checks, String place, Period period, Allocation allocation) {
    if (period.minHubs() == period.hubs()) {
      checks.hubs(place + "hubs", period.hubs());
    } else {
      checks.hubs(place + "hubs.min", period.minHubs());
      checks.hubs(place + "hubs.max", period.hubs());
    }
    if (period.minHubs() > period.hubs()) {
      throw new InputException(
          place
              + "hubs has min "
              + period.minHubs()
              + ", above its max "
              + period.hubs()
              + ". Lower min, or raise max.");
    }
    checks.matrix(place + "flow", period.flow());
    checks.amounts(place + "openCost", period.openCost());
    checks.amounts(place + "closeCost", period.closeCost());
    period.operatingCost().ifPresent(cost -> checks.amounts(place + "operatingCost", cost));
    period.budget().ifPresent(budget -> Checks.limit(place + "budget", budget));
    period.capacity().ifPresent(capacity -> checks.limits(place + "capacity", capacity));
    if (period.capacity().isPresent() && allocation == Allocation.MULTIPLE) {
      throw new InputException(
          place
              + "capacity needs single allocation, as with multiple a hub has no nodes of its own. Remove it, or set allocation to \"single\".");
    }
    period.hubCandidates().ifPresent(names -> checks.nodeNames(place + "hubCandidates", names));
    period.requiredHubs().ifPresent(names -> checks.anyNodeNames(place + "requiredHubs", names));
  }
}

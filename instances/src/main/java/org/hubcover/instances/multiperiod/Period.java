package org.hubcover.instances.multiperiod;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.Vector;

/**
 * One period of a {@link MultiPeriodInstance}, which validates it.
 *
 * @param hubs how many hubs are open or, with a range, the most
 * @param flow the demand between nodes; its diagonal counts only against capacity
 * @param openCost paid for a hub that is open now and was not in the period before
 * @param closeCost paid for a hub that was open in the period before and is not now
 * @param minHubs the fewest hubs that are open
 * @param operatingCost paid in this period by each open hub
 * @param budget the most that opening, closing and operating may cost in this period
 * @param capacity the most flow that each hub's nodes may send, covered or not
 * @param hubCandidates replaces the instance's list in this period
 * @param requiredHubs replaces the instance's list in this period
 */
public record Period(
    int hubs,
    Matrix flow,
    Vector openCost,
    Vector closeCost,
    int minHubs,
    Optional<Vector> operatingCost,
    OptionalDouble budget,
    Optional<Vector> capacity,
    Optional<List<String>> hubCandidates,
    Optional<List<String>> requiredHubs) {
  /** Copies the lists. */
  public Period {
    hubCandidates = hubCandidates.map(List::copyOf);
    requiredHubs = requiredHubs.map(List::copyOf);
  }

  /** A period with a fixed number of hubs, and no planning field. */
  public Period(int hubs, Matrix flow, Vector openCost, Vector closeCost) {
    this(
        hubs,
        flow,
        openCost,
        closeCost,
        hubs,
        Optional.empty(),
        OptionalDouble.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }

  /** What a hub at a node costs to operate, which is 0 without the field. */
  public double operatingCost(int node) {
    return operatingCost.isPresent() ? operatingCost.get().get(node) : 0;
  }

  /** This period with a range for the number of hubs. */
  public Period withHubs(int min, int max) {
    return new Period(
        max,
        flow,
        openCost,
        closeCost,
        min,
        operatingCost,
        budget,
        capacity,
        hubCandidates,
        requiredHubs);
  }

  /** This period with operating costs. */
  public Period withOperatingCost(Vector cost) {
    return new Period(
        hubs,
        flow,
        openCost,
        closeCost,
        minHubs,
        Optional.of(cost),
        budget,
        capacity,
        hubCandidates,
        requiredHubs);
  }

  /** This period with a budget. */
  public Period withBudget(double most) {
    return new Period(
        hubs,
        flow,
        openCost,
        closeCost,
        minHubs,
        operatingCost,
        OptionalDouble.of(most),
        capacity,
        hubCandidates,
        requiredHubs);
  }

  /** This period with capacities. */
  public Period withCapacity(Vector most) {
    return new Period(
        hubs,
        flow,
        openCost,
        closeCost,
        minHubs,
        operatingCost,
        budget,
        Optional.of(most),
        hubCandidates,
        requiredHubs);
  }

  /** This period with candidates of its own. */
  public Period withHubCandidates(List<String> names) {
    return new Period(
        hubs,
        flow,
        openCost,
        closeCost,
        minHubs,
        operatingCost,
        budget,
        capacity,
        Optional.of(names),
        requiredHubs);
  }

  /** This period with required hubs of its own. */
  public Period withRequiredHubs(List<String> names) {
    return new Period(
        hubs,
        flow,
        openCost,
        closeCost,
        minHubs,
        operatingCost,
        budget,
        capacity,
        hubCandidates,
        Optional.of(names));
  }
}

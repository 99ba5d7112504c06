package org.hubcover.instances.congestion;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.hubcover.instances.InputException;
import org.hubcover.instances.Instance;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.Node;
import org.hubcover.instances.SiteRules;
import org.hubcover.instances.Vector;
import org.hubcover.instances.spi.Checks;

/**
 * Cost against waiting at hubs, after Mohammadi, Tavakkoli-Moghaddam and Rostami (2011), doi
 * 10.5267/j.ijiec.2010.08.003.
 *
 * @param name a title for reports
 * @param nodes the nodes, in the order of all tables
 * @param distance from node to node; need not be symmetric or metric, nor zero on its diagonal
 * @param flow the demand between nodes, the diagonal included
 * @param collection the cost of a unit of flow and distance from a node to its hub
 * @param transfer the same between hubs
 * @param distribution the same from a hub to a node
 * @param fixedCost of a hub at each node
 * @param hubs how many hubs open; free if absent
 * @param radius how far each hub reaches
 * @param capacity of each hub; present exactly when {@code capacityOn} is
 * @param capacityOn which flow the capacity counts
 * @param serviceTime of a unit of flow at each hub; present exactly when {@code time} is
 * @param time how the hubs' times are joined; without it, cost is the only objective
 * @param siteRules which nodes may be hubs, and which hubs each node may use
 */
public record CongestionInstance(
    String name,
    List<Node> nodes,
    Matrix distance,
    Matrix flow,
    double collection,
    double transfer,
    double distribution,
    Vector fixedCost,
    OptionalInt hubs,
    Optional<Vector> radius,
    Optional<Vector> capacity,
    Optional<CapacityOn> capacityOn,
    Optional<Vector> serviceTime,
    Optional<TimeMeasure> time,
    SiteRules siteRules)
    implements Instance {
  /** The model's name in files and on the command line. */
  public static final String MODEL = "congestion";

  /** Throws {@link InputException} at the first field that is not valid. */
  public CongestionInstance {
    nodes = List.copyOf(nodes);
    Checks checks = new Checks(nodes);
    checks.siteRules(siteRules);
    checks.matrix("distance", distance);
    checks.matrix("flow", flow);
    Checks.amount("collection", collection);
    Checks.amount("transfer", transfer);
    Checks.amount("distribution", distribution);
    checks.amounts("fixedCost", fixedCost);
    hubs.ifPresent(count -> checks.hubs("hubs", count));
    radius.ifPresent(values -> checks.limits("radius", values));
    capacity.ifPresent(values -> checks.limits("capacity", values));
    serviceTime.ifPresent(values -> checks.amounts("serviceTime", values));
    together("capacity", capacity, "capacityOn", capacityOn, "\"origin\" or \"both\"");
    together("serviceTime", serviceTime, "time", time, "\"total\" or \"max\"");
  }

  /** An instance with no site rules. */
  public CongestionInstance(
      String name,
      List<Node> nodes,
      Matrix distance,
      Matrix flow,
      double collection,
      double transfer,
      double distribution,
      Vector fixedCost,
      OptionalInt hubs,
      Optional<Vector> radius,
      Optional<Vector> capacity,
      Optional<CapacityOn> capacityOn,
      Optional<Vector> serviceTime,
      Optional<TimeMeasure> time) {
    this(
        name,
        nodes,
        distance,
        flow,
        collection,
        transfer,
        distribution,
        fixedCost,
        hubs,
        radius,
        capacity,
        capacityOn,
        serviceTime,
        time,
        SiteRules.NONE);
  }

  @Override
  public CongestionInstance withSiteRules(SiteRules rules) {
    return new CongestionInstance(
        name,
        nodes,
        distance,
        flow,
        collection,
        transfer,
        distribution,
        fixedCost,
        hubs,
        radius,
        capacity,
        capacityOn,
        serviceTime,
        time,
        rules);
  }

  @Override
  public String model() {
    return MODEL;
  }

  private static void together(
      String field, Optional<?> values, String choiceField, Optional<?> choice, String choices) {
    if (values.isPresent() && choice.isEmpty()) {
      throw new InputException(
          "the field \""
              + choiceField
              + "\" is missing, and "
              + field
              + " needs it. Add it as "
              + choices
              + ".");
    }
    if (values.isEmpty() && choice.isPresent()) {
      throw new InputException(
          "the field \"" + field + "\" is missing. Add it, or remove " + choiceField + ".");
    }
  }
}

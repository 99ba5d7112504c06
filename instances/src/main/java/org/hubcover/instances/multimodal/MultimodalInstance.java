package org.hubcover.instances.multimodal;

import java.util.List;
import java.util.Optional;
import org.hubcover.instances.InputException;
import org.hubcover.instances.Instance;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.Node;
import org.hubcover.instances.SiteRules;
import org.hubcover.instances.Vector;
import org.hubcover.instances.spi.Checks;
import org.hubcover.instances.spi.Words;

/**
 * The cheapest modes within a delivery time, after Karimi, Bashiri and Nickel (2016), doi
 * 10.5829/idosi.ije.2016.29.06c.09.
 *
 * @param name a title for reports
 * @param nodes the nodes, in the order of all tables
 * @param distance from node to node; need not be symmetric or metric, nor zero on its diagonal
 * @param time travel times, where they differ from the distances; see {@link #travelTime()}
 * @param flow the demand between nodes; its diagonal counts only against capacity
 * @param alpha the factor on the leg between hubs
 * @param timeBound the longest time that a path may take
 * @param hubs how many hubs open
 * @param fixedCost of a hub at each node
 * @param capacity the flow that each hub's nodes may send
 * @param modes the modes that each pair chooses from
 * @param siteRules which nodes may be hubs, and which hubs each node may use
 */
public record MultimodalInstance(
    String name,
    List<Node> nodes,
    Matrix distance,
    Optional<Matrix> time,
    Matrix flow,
    double alpha,
    double timeBound,
    int hubs,
    Vector fixedCost,
    Vector capacity,
    List<Mode> modes,
    SiteRules siteRules)
    implements Instance {
  /** The model's name in files and on the command line. */
  public static final String MODEL = "multimodal";

  /** Throws {@link InputException} at the first field that is not valid. */
  public MultimodalInstance {
    nodes = List.copyOf(nodes);
    modes = List.copyOf(modes);
    Checks checks = new Checks(nodes);
    checks.siteRules(siteRules);
    checks.matrix("distance", distance);
    time.ifPresent(values -> checks.matrix("time", values));
    checks.matrix("flow", flow);
    Checks.amount("alpha", alpha);
    Checks.limit("timeBound", timeBound);
    checks.hubs("hubs", hubs);
    checks.amounts("fixedCost", fixedCost);
    checks.limits("capacity", capacity);
    Checks.kinds("modes", modes.stream().map(Mode::name).toList());
    for (int m = 0; m < modes.size(); m++) {
      checkFactors("modes[" + m + "].time", modes.get(m).time());
      checkFactors("modes[" + m + "].cost", modes.get(m).cost());
    }
  }

  /** An instance with no site rules. */
  public MultimodalInstance(
      String name,
      List<Node> nodes,
      Matrix distance,
      Optional<Matrix> time,
      Matrix flow,
      double alpha,
      double timeBound,
      int hubs,
      Vector fixedCost,
      Vector capacity,
      List<Mode> modes) {
    this(
        name,
        nodes,
        distance,
        time,
        flow,
        alpha,
        timeBound,
        hubs,
        fixedCost,
        capacity,
        modes,
        SiteRules.NONE);
  }

  @Override
  public MultimodalInstance withSiteRules(SiteRules rules) {
    return new MultimodalInstance(
        name, nodes, distance, time, flow, alpha, timeBound, hubs, fixedCost, capacity, modes,
        rules);
  }

  @Override
  public String model() {
    return MODEL;
  }

  /** The times if they are given, or else the distances. */
  public Matrix travelTime() {
    return time.orElse(distance);
  }

  private static void checkFactors(String field, Vector factors) {
    if (factors.size() != 3) {
      throw new InputException(
          field
              + " has "
              + Words.count(factors.size(), "factor")
              + ". Give three: to the hub, between hubs, and from the hub.");
    }
    for (int leg = 0; leg < 3; leg++) {
      Checks.amount(field + "[" + leg + "]", factors.get(leg));
    }
  }
}

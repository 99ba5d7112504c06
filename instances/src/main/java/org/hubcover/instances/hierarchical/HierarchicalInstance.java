package org.hubcover.instances.hierarchical;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hubcover.instances.InputException;
import org.hubcover.instances.Instance;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.Node;
import org.hubcover.instances.SiteRules;
import org.hubcover.instances.Vector;
import org.hubcover.instances.spi.Checks;

/**
 * Hubs under central hubs, after Karimi, Eydi and Korani (2014), doi
 * 10.5829/idosi.ije.2014.27.04a.08.
 *
 * @param name a title for reports
 * @param nodes the nodes, in the order of all tables
 * @param distance from node to node; need not be symmetric or metric, nor zero on its diagonal
 * @param time travel times, where they differ from the distances; see {@link #travelTime()}
 * @param flow the demand between nodes
 * @param hubs how many hubs open, the central ones included
 * @param centralHubs how many of them are central
 * @param alphaHub the factor on cost between a hub and its central hub
 * @param alphaCentral the factor on cost between central hubs
 * @param timeAlphaHub the factor on time between a hub and its central hub
 * @param timeAlphaCentral the factor on time between central hubs
 * @param timeBound the longest time that a path may take
 * @param hubCandidates the names of the nodes that may be hubs, as in the site rules; all if absent
 * @param centralCandidates the names of the nodes that may be central hubs; all if absent
 * @param hubCapacity of a hub at each node
 * @param centralCapacity of a central hub at each node
 * @param siteRules which nodes may be hubs, and which hubs each node may use
 */
public record HierarchicalInstance(
    String name,
    List<Node> nodes,
    Matrix distance,
    Optional<Matrix> time,
    Matrix flow,
    int hubs,
    int centralHubs,
    double alphaHub,
    double alphaCentral,
    double timeAlphaHub,
    double timeAlphaCentral,
    OptionalDouble timeBound,
    Optional<List<String>> hubCandidates,
    Optional<List<String>> centralCandidates,
    Optional<Vector> hubCapacity,
    Optional<Vector> centralCapacity,
    SiteRules siteRules)
    implements Instance {
  /** The model's name in files and on the command line. */
  public static final String MODEL = "hierarchical";

  /** Throws {@link InputException} at the first field that is not valid. */
  public HierarchicalInstance {
    nodes = List.copyOf(nodes);
    if (hubCandidates.isPresent()) {
      if (!hubCandidates.get().equals(siteRules.hubCandidates().orElse(hubCandidates.get()))) {
        throw new InputException(
            "hubCandidates differs from the candidates in siteRules. Give them once.");
      }
      siteRules = siteRules.withHubCandidates(hubCandidates.get());
    }
    hubCandidates = siteRules.hubCandidates();
    centralCandidates = centralCandidates.map(List::copyOf);
    Checks checks = new Checks(nodes);
    checks.siteRules(siteRules);
    checks.matrix("distance", distance);
    time.ifPresent(values -> checks.matrix("time", values));
    checks.matrix("flow", flow);
    checks.hubs("hubs", hubs);
    if (centralHubs < 1 || centralHubs > hubs) {
      throw new InputException(
          "centralHubs is "
              + centralHubs
              + ", but hubs, which includes them, is "
              + hubs
              + ". Use from 1 to "
              + hubs
              + " central hubs.");
    }
    Checks.amount("alphaHub", alphaHub);
    Checks.amount("alphaCentral", alphaCentral);
    Checks.amount("timeAlphaHub", timeAlphaHub);
    Checks.amount("timeAlphaCentral", timeAlphaCentral);
    timeBound.ifPresent(bound -> Checks.limit("timeBound", bound));

    centralCandidates.ifPresent(names -> checks.nodeNames("centralCandidates", names));
    hubCapacity.ifPresent(values -> checks.limits("hubCapacity", values));
    centralCapacity.ifPresent(values -> checks.limits("centralCapacity", values));
  }

  /** An instance with no site rules but its candidates. */
  public HierarchicalInstance(
      String name,
      List<Node> nodes,
      Matrix distance,
      Optional<Matrix> time,
      Matrix flow,
      int hubs,
      int centralHubs,
      double alphaHub,
      double alphaCentral,
      double timeAlphaHub,
      double timeAlphaCentral,
      OptionalDouble timeBound,
      Optional<List<String>> hubCandidates,
      Optional<List<String>> centralCandidates,
      Optional<Vector> hubCapacity,
      Optional<Vector> centralCapacity) {
    this(
        name,
        nodes,
        distance,
        time,
        flow,
        hubs,
        centralHubs,
        alphaHub,
        alphaCentral,
        timeAlphaHub,
        timeAlphaCentral,
        timeBound,
        hubCandidates,
        centralCandidates,
        hubCapacity,
        centralCapacity,
        SiteRules.NONE);
  }

  @Override
  public HierarchicalInstance withSiteRules(SiteRules rules) {
    return new HierarchicalInstance(
        name,
        nodes,
        distance,
        time,
        flow,
        hubs,
        centralHubs,
        alphaHub,
        alphaCentral,
        timeAlphaHub,
        timeAlphaCentral,
        timeBound,
        rules.hubCandidates(),
        centralCandidates,
        hubCapacity,
        centralCapacity,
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
}

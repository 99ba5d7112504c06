package org.hubcover.instances;

import java.util.List;

/** The data of one problem. Every instance is immutable and was validated when it was made. */
public interface Instance {
  /** The model's name, as in the JSON field {@code model}. */
  String model();

  /** A title for reports. */
  String name();

  /** The nodes, in the order of every matrix and vector. Their names differ. */
  List<Node> nodes();

  /** How far apart the nodes are. Maps lay out nodes that have no position from it. */
  Matrix distance();

  /** Which nodes may be hubs, and which hubs each node may use. */
  default SiteRules siteRules() {
    return SiteRules.NONE;
  }

  /** The site rules in force in each period. A model without periods has one. */
  default List<SiteRules> siteRulesByPeriod() {
    return List.of(siteRules());
  }

  /**
   * This instance with other site rules.
   *
   * @throws InputException if they name what is no node, or the model takes none
   */
  default Instance withSiteRules(SiteRules rules) {
    throw new InputException("The " + model() + " model takes no site rules. Leave them out.");
  }

  /** The names of the hubs that are open before the plan starts. */
  default List<String> existingHubs() {
    return List.of();
  }

  /** The number of nodes. */
  default int size() {
    return nodes().size();
  }
}

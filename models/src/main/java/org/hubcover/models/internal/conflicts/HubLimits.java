package org.hubcover.models.internal.conflicts;

import java.util.List;
import org.hubcover.instances.Node;
import org.hubcover.instances.SiteRules;
import org.hubcover.models.spi.Sites;

/** The site rules and the number of hubs of one network, or one period. */
record HubLimits(List<Node> nodes, SiteRules rules, Sites sites, int fewest, int most) {
  String name(int node) {
    return nodes.get(node).name();
  }
}

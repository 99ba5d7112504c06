package org.hubcover.models.spi;

import java.util.List;
import org.hubcover.instances.Instance;

/**
 * An instance whose hubs are given, so that only their use is left to decide.
 *
 * @param instance has the same nodes, and designs that are described alike
 * @param brokenRules a clause for each rule that had to be lifted to admit these hubs
 */
public record Pinned(Instance instance, List<String> brokenRules) {
  /** Copies the list. */
  public Pinned {
    brokenRules = List.copyOf(brokenRules);
  }
}

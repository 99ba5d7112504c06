package org.hubcover.models.internal.multiperiod.search.labeling;

import org.hubcover.models.internal.multiperiod.search.preprocessing.HubCosts;

/**
 * What a step between the hub sets of two periods costs, for each node, in the direction of travel.
 *
 * @param atSource for each hub of the set that is left
 * @param leave for each of them that the target lacks
 * @param enter for each hub of the target that the source lacks
 * @param atTarget for each hub of the target
 * @param budget the hard limit on their sum
 */
record Fares(double[] atSource, double[] leave, double[] enter, double[] atTarget, double budget) {
  double between(int[] source, int[] target) {
    return HubCosts.sum(atSource, source)
        + HubCosts.change(source, target, leave, enter)
        + HubCosts.sum(atTarget, target);
  }
}

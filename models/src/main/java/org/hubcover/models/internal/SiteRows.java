package org.hubcover.models.internal;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.hubcover.models.spi.Sites;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;

/** The rows by which a MILP keeps the required hubs and the groups. */
public final class SiteRows {
  private SiteRows() {}

  /**
   * Adds the rows. Candidates and allowed hubs need none, as their variables are left out.
   *
   * @param suffix ends each row's name, such as {@code _t2}
   * @param isHub gives what is 1 if a node is a hub, and is empty if it cannot be one
   */
  public static void add(
      LinearModel model, Sites sites, String suffix, IntFunction<Expression> isHub) {
    for (int hub : sites.required()) {
      model.atLeast("required_" + hub + suffix, isHub.apply(hub), 1);
    }
    for (int place = 0; place < sites.groups().size(); place++) {
      Sites.Group group = sites.groups().get(place);
      Expression inside = new Expression();
      Arrays.stream(sites.candidates())
          .filter(group::contains)
          .forEach(hub -> inside.add(1, isHub.apply(hub)));
      if (group.min() > 0) {
        model.atLeast("group_min_" + place + suffix, inside, group.min());
      }
      model.atMost("group_max_" + place + suffix, inside, group.max());
    }
  }
}

package org.hubcover.cli.internal.report;

import org.hubcover.instances.Instance;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.congestion.CongestionInstance;
import org.hubcover.instances.hierarchical.HierarchicalInstance;
import org.hubcover.instances.multimodal.MultimodalInstance;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.instances.priorityqueue.PriorityQueueInstance;

/** How far apart an instance's nodes are. */
final class Distances {
  private Distances() {}

  static Matrix of(Instance instance) {
    if (instance instanceof MultiPeriodInstance known) {
      return known.distance();
    } else if (instance instanceof CongestionInstance known) {
      return known.distance();
    } else if (instance instanceof MultimodalInstance known) {
      return known.distance();
    } else if (instance instanceof HierarchicalInstance known) {
      return known.distance();
    } else if (instance instanceof PriorityQueueInstance known) {
      return known.products().get(0).cost();
    }
    return Matrix.of(instance.size(), (from, to) -> 1);
  }
}

package org.hubcover.models.internal.multimodal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hubcover.instances.multimodal.MultimodalInstance;
import org.hubcover.models.Allocation;
import org.hubcover.models.Evaluation;
import org.hubcover.models.TimedAllocation;
import org.hubcover.models.internal.allocation.Reduction;
import org.hubcover.models.internal.multimodal.MultimodalEvaluator.Trip;

/** The points of one allocation: as the limit falls, its slowest trip moves to a faster mode. */
final class ModeChanges {
  /** What it costs more for one trip to be under a time. */
  private record Change(double time, double rise) {}

  private ModeChanges() {}

  /** Does what {@link Reduction.Trace#points} promises. */
  static boolean trace(
      MultimodalInstance instance,
      MultimodalEvaluator evaluator,
      Allocation allocation,
      double limit,
      Reduction.Values sink) {
    Evaluation slowest = evaluator.evaluate(new TimedAllocation(allocation, limit));
    if (!slowest.isFeasible()) {
      return false;
    }
    List<Change> changes = new ArrayList<>();
    // No limit under this is met.
    double least = 0;
    for (int i = 0; i < instance.size(); i++) {
      for (int j = 0; j < instance.size(); j++) {
        Trip trip = i == j ? null : evaluator.trip(allocation, limit, i, j);
        while (trip != null && trip.time() > least) {
          Trip faster = evaluator.trip(allocation, Math.nextDown(trip.time()), i, j);
          if (faster == null) {
            least = trip.time();
          } else {
            double rise = instance.flow().get(i, j) * (faster.unitCost() - trip.unitCost());
            changes.add(new Change(trip.time(), rise));
          }
          trip = faster;
        }
      }
    }
    changes.sort(Comparator.comparingDouble(Change::time).reversed());
    double added = 0;
    double last = Double.POSITIVE_INFINITY;
    for (Change change : changes) {
      if (change.time() > least) {
        if (change.time() < last) {
          sink.accept(slowest.first() + added, change.time());
        }
        last = change.time();
        added += change.rise();
      }
    }
    sink.accept(slowest.first() + added, least);
    return true;
  }
}

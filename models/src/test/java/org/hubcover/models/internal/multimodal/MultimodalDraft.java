package org.hubcover.models.internal.multimodal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.SplittableRandom;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Tolerance;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.SiteRules;
import org.hubcover.instances.Vector;
import org.hubcover.instances.multimodal.Mode;
import org.hubcover.instances.multimodal.MultimodalInstance;
import org.hubcover.models.Allocation;
import org.hubcover.models.TimedAllocation;
import org.hubcover.models.internal.RandomSiteRules;
import org.hubcover.models.internal.allocation.Oracle;

/** A multimodal instance under construction. It starts with every distance and flow at 1. */
final class MultimodalDraft {
  final int size;
  Matrix distance;
  Matrix time;
  Matrix flow;
  double alpha = 0.5;
  double timeBound = 100;
  int hubs = 1;
  Vector fixedCost;
  SiteRules rules = SiteRules.NONE;
  Vector capacity;
  List<Mode> modes =
      List.of(
          new Mode("road", Vector.of(1, 1, 1), Vector.of(1, 1, 1)),
          new Mode("air", Vector.of(0.25, 0.25, 0.25), Vector.of(2, 2, 2)));

  MultimodalDraft(int size) {
    this.size = size;
    distance = Matrix.of(size, (i, j) -> i == j ? 0 : 1);
    flow = distance;
    fixedCost = Vector.of(size, k -> 10);
    capacity = Vector.of(size, k -> Double.MAX_VALUE);
  }

  static MultimodalDraft random(int size, long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    MultimodalDraft draft = new MultimodalDraft(size);
    double length = Oracle.scale(random);
    double amount = Oracle.scale(random);
    draft.distance = Oracle.table(size, random, length);
    draft.time = random.nextBoolean() ? Oracle.table(size, random, length) : null;
    draft.flow = Oracle.table(size, random, amount);
    draft.alpha = new double[] {0, 0.3, 0.75, 1.5}[random.nextInt(4)];
    draft.timeBound = length * (4 + random.nextInt(14));
    draft.hubs = 1 + random.nextInt(size);
    draft.fixedCost = Vector.of(size, k -> 10 * length * amount * random.nextInt(4));
    if (random.nextBoolean()) {
      double total = Arrays.stream(draft.flow.toArray()).flatMapToDouble(Arrays::stream).sum();
      draft.capacity = Vector.of(size, k -> total * random.nextInt(10) / 8);
    }
    draft.modes = new ArrayList<>();
    for (int mode = random.nextInt(3); mode >= 0; mode--) {
      Vector time = Vector.of(3, leg -> 0.3 * (1 + random.nextInt(3)));
      draft.modes.add(new Mode("mode " + mode, time, Vector.of(3, leg -> 0.5 * random.nextInt(5))));
    }
    return draft;
  }

  MultimodalDraft withRandomRules(long seed) {
    rules =
        RandomSiteRules.draw(
            new Random(new SplittableRandom(~seed).nextLong()), Oracle.nodes(size));
    return this;
  }

  MultimodalProblem problem() {
    return new MultimodalProblem(
        new MultimodalInstance(
                "draft",
                Oracle.nodes(size),
                distance,
                Optional.ofNullable(time),
                flow,
                alpha,
                timeBound,
                hubs,
                fixedCost,
                capacity,
                modes)
            .withSiteRules(rules));
  }

  /** Lowers the limit under each allocation's longest path until no mode is left. */
  List<Point<TimedAllocation>> front() {
    MultimodalProblem problem = problem();
    List<Point<TimedAllocation>> points = new ArrayList<>();
    for (Allocation allocation : Oracle.allocations(size, OptionalInt.of(hubs))) {
      TimedAllocation design = TimedAllocation.of(allocation);
      while (design.timeLimit() >= 0 && problem.evaluate(design).isFeasible()) {
        Point<TimedAllocation> point = problem.evaluate(design).point(design);
        points.add(point);
        design = new TimedAllocation(allocation, Tolerance.ROUNDING.below(point.second()));
      }
    }
    return Front.of(points, Front.Ending.COMPLETE).points();
  }
}

package org.hubcover.models.internal.congestion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.SplittableRandom;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Point;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.SiteRules;
import org.hubcover.instances.Vector;
import org.hubcover.instances.congestion.CapacityOn;
import org.hubcover.instances.congestion.CongestionInstance;
import org.hubcover.instances.congestion.TimeMeasure;
import org.hubcover.models.Allocation;
import org.hubcover.models.Evaluation;
import org.hubcover.models.internal.RandomSiteRules;
import org.hubcover.models.internal.allocation.Oracle;

/** A congestion instance under construction. It starts with every distance and flow at 1. */
final class CongestionDraft {
  final int size;
  Matrix distance;
  Matrix flow;
  double transfer = 0.75;
  Vector fixedCost;
  SiteRules rules = SiteRules.NONE;
  OptionalInt hubs = OptionalInt.empty();
  Vector radius;
  Vector capacity;
  CapacityOn capacityOn = CapacityOn.ORIGIN;
  Vector serviceTime;
  TimeMeasure time = TimeMeasure.TOTAL;

  CongestionDraft(int size) {
    this.size = size;
    distance = Matrix.of(size, (i, j) -> i == j ? 0 : 1);
    flow = distance;
    fixedCost = Vector.of(size, k -> 10);
  }

  static CongestionDraft random(int size, long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    CongestionDraft draft = new CongestionDraft(size);
    double length = Oracle.scale(random);
    double amount = Oracle.scale(random);
    Matrix plain = Oracle.table(size, random, length);
    boolean missingLinks = random.nextInt(8) == 0;
    draft.distance =
        Matrix.of(
            size,
            (i, j) ->
                missingLinks && i != j && random.nextInt(4) == 0 ? 1e6 * length : plain.get(i, j));
    draft.flow = Oracle.table(size, random, amount);
    draft.transfer = new double[] {0, 0.2, 0.75, 1, 4}[random.nextInt(5)];
    int spread = new int[] {1, 2, 20}[random.nextInt(3)];
    draft.fixedCost = Vector.of(size, k -> 20 * length * amount * random.nextInt(spread));
    draft.hubs = random.nextBoolean() ? OptionalInt.of(1 + random.nextInt(size)) : draft.hubs;
    if (random.nextInt(3) == 0) {
      draft.radius = Vector.of(size, k -> length * (4 + random.nextInt(7)));
    }
    if (random.nextBoolean()) {
      double total = Arrays.stream(draft.flow.toArray()).flatMapToDouble(Arrays::stream).sum();
      draft.capacity = Vector.of(size, k -> total * random.nextInt(12) / 8);
      draft.capacityOn = random.nextBoolean() ? CapacityOn.ORIGIN : CapacityOn.BOTH;
    }
    if (random.nextInt(6) > 0) {
      int least = random.nextInt(4) == 0 ? 0 : 1;
      int range = 1 + random.nextInt(5);
      draft.serviceTime = Vector.of(size, k -> least + random.nextInt(range));
      draft.time = random.nextBoolean() ? TimeMeasure.TOTAL : TimeMeasure.MAX;
    }
    return draft;
  }

  CongestionDraft withRandomRules(long seed) {
    rules =
        RandomSiteRules.draw(
            new Random(new SplittableRandom(~seed).nextLong()), Oracle.nodes(size));
    return this;
  }

  CongestionProblem problem() {
    return new CongestionProblem(
        new CongestionInstance(
                "draft",
                Oracle.nodes(size),
                distance,
                flow,
                3,
                transfer,
                2,
                fixedCost,
                hubs,
                Optional.ofNullable(radius),
                Optional.ofNullable(capacity),
                Optional.ofNullable(capacity).map(given -> capacityOn),
                Optional.ofNullable(serviceTime),
                Optional.ofNullable(serviceTime).map(given -> time))
            .withSiteRules(rules));
  }

  List<Point<Allocation>> front() {
    CongestionProblem problem = problem();
    List<Point<Allocation>> points = new ArrayList<>();
    for (Allocation design : Oracle.allocations(size, hubs)) {
      Evaluation evaluation = problem.evaluate(design);
      if (evaluation.isFeasible()) {
        points.add(evaluation.point(design));
      }
    }
    return Front.of(points, Front.Ending.COMPLETE).points();
  }
}

package org.hubcover.models.internal.hierarchical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A range for the {@link Gravity mass} under each central hub. Within it, the cost of the masses'
 * flow between central hubs is at least a constant, and a rate for each one's mass: McCormick
 * (1976).
 */
final class MassBox {
  private static final int MOST_BOXES = 48;

  /** By central hub. */
  final double[] rate;

  final double constant;
  private final double[] low;
  private final double[] high;

  /** About the most by which the bound falls short. */
  private final double error;

  private MassBox(double[] least, double[] most, double total, double[][] unit) {
    int size = least.length;
    low = new double[size];
    high = new double[size];
    double leastSum = Arrays.stream(least).sum();
    double mostSum = Arrays.stream(most).sum();
    for (int c = 0; c < size; c++) {
      low[c] = Math.max(least[c], total - (mostSum - most[c]));
      high[c] = Math.min(most[c], total - (leastSum - least[c]));
    }
    // Two masses lie on the same side of either corner, so (s − a)(s' − a') is never negative.
    double[] corner = Arrays.stream(low).sum() + Arrays.stream(high).sum() > 2 * total ? low : high;
    rate = new double[size];
    double offset = 0;
    double shortfall = 0;
    for (int c = 0; c < size; c++) {
      for (int other = 0; other < size; other++) {
        rate[c] += unit[c][other] * corner[other];
        offset -= unit[c][other] * corner[c] * corner[other] / 2;
        shortfall += unit[c][other] * (high[c] - low[c]) * (high[other] - low[other]) / 8;
      }
    }
    constant = offset;
    error = shortfall;
  }

  /** Returns the box whose bound is zero. */
  static MassBox none(int size) {
    return new MassBox(new double[size], new double[size], 0, new double[size][size]);
  }

  /**
   * Returns boxes that hold every design, each with a small error, or none if that takes too many.
   *
   * @param unit the cost between two central hubs, the same both ways and zero from one to itself
   */
  static List<MassBox> cover(Gravity gravity, int[] centrals, double[][] unit, double error) {
    double[] least = Arrays.stream(centrals).mapToDouble(c -> gravity.mass[c]).toArray();
    double[] most = Arrays.stream(centrals).mapToDouble(c -> gravity.centralMass[c]).toArray();
    List<MassBox> boxes = new ArrayList<>(List.of(new MassBox(least, most, gravity.total, unit)));
    for (int at = 0; at < boxes.size(); ) {
      MassBox box = boxes.get(at);
      if (boxes.size() > MOST_BOXES) {
        return List.of();
      } else if (box.error <= error) {
        at++;
      } else {
        int widest = box.widest();
        double[] lowerTop = box.high.clone();
        double[] upperFoot = box.low.clone();
        lowerTop[widest] = (box.low[widest] + box.high[widest]) / 2;
        upperFoot[widest] = lowerTop[widest];
        boxes.set(at, new MassBox(box.low, lowerTop, gravity.total, unit));
        boxes.add(new MassBox(upperFoot, box.high, gravity.total, unit));
      }
    }
    return boxes;
  }

  private int widest() {
    int widest = 0;
    for (int c = 1; c < low.length; c++) {
      widest = high[c] - low[c] > high[widest] - low[widest] ? c : widest;
    }
    return widest;
  }
}

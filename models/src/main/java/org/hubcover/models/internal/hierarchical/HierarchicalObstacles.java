package org.hubcover.models.internal.hierarchical;

import static org.hubcover.instances.spi.Words.readable;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hubcover.instances.Vector;
import org.hubcover.models.Limits;

/** Quick proofs that an instance has no design, in words. */
final class HierarchicalObstacles {
  private static final double NONE = Double.POSITIVE_INFINITY;

  /** The check on time takes nodes² × candidates steps, and is left out above this many. */
  private static final double MOST_STEPS = 1e8;

  private final Hierarchy data;

  HierarchicalObstacles(Hierarchy data) {
    this.data = data;
  }

  Optional<String> find(double limit) {
    return tooFewCandidates()
        .or(this::shortAtHubs)
        .or(this::shortAtCentralHubs)
        .or(() -> latePair(limit));
  }

  private Optional<String> tooFewCandidates() {
    if (data.hubSites.length < data.instance.hubs()) {
      return Optional.of(
          "hubs is "
              + data.instance.hubs()
              + ", but hubCandidates has only "
              + data.hubSites.length);
    }
    if (data.centralSites.length < data.instance.centralHubs()) {
      return Optional.of(
          ("centralHubs is "
                  + data.instance.centralHubs()
                  + ", but only "
                  + data.centralSites.length)
              + " of the centralCandidates may be hubs");
    }
    return Optional.empty();
  }

  private Optional<String> shortAtHubs() {
    return data.instance
        .hubCapacity()
        .flatMap(
            capacity ->
                shortage(
                    "hubCapacity",
                    capacity,
                    data.hubSites,
                    data.instance.hubs(),
                    i -> data.sent[i]));
  }

  private Optional<String> shortAtCentralHubs() {
    return data.instance
        .centralCapacity()
        .flatMap(
            capacity ->
                shortage(
                    "centralCapacity",
                    capacity,
                    data.centralSites,
                    data.instance.centralHubs(),
                    data::leastCentralLoad));
  }

  private Optional<String> shortage(
      String field, Vector capacity, int[] sites, int open, IntToDoubleFunction load) {
    double[] rising = Arrays.stream(sites).mapToDouble(capacity::get).sorted().toArray();
    double largest = rising[rising.length - 1];
    double most = Arrays.stream(rising, rising.length - open, rising.length).sum();
    double total = IntStream.range(0, data.nodes).mapToDouble(load).sum();
    if (!Limits.meets(total * (1 - 1e-12), most)) {
      return Optional.of(
          (field
                  + " is short by "
                  + readable(total - most)
                  + ": the nodes need at least "
                  + readable(total))
              + (", and the best choice of "
                  + open
                  + " among the candidates holds "
                  + readable(most)));
    }
    for (int i = 0; i < data.nodes; i++) {
      double own = load.applyAsDouble(i);
      if (!Limits.meets(own, largest)) {
        return Optional.of(
            (field
                    + " is short by "
                    + readable(own - largest)
                    + ": "
                    + data.name(i)
                    + " alone needs ")
                + (readable(own) + ", and the largest candidate holds " + readable(largest)));
      }
    }
    return Optional.empty();
  }

  /**
   * Finds the slowest pair when each takes the best candidates that it may use, which no design can
   * beat.
   */
  private Optional<String> latePair(double limit) {
    if (data.latest(limit) == NONE || Math.pow(data.nodes, 2) * data.hubSites.length > MOST_STEPS) {
      return Optional.empty();
    }
    double slowest = data.latest(limit);
    String pair = null;
    double[][] down = new double[data.nodes][];
    int[][] hubsOf = IntStream.range(0, data.nodes).mapToObj(data::hubsOf).toArray(int[][]::new);
    if (Arrays.stream(hubsOf).anyMatch(hubs -> hubs.length == 0)) {
      // The site rules alone leave no design, which is not a matter of time.
      return Optional.empty();
    }
    Arrays.setAll(down, j -> byCentral(l -> least(hubsOf[j], hub -> data.timeDown(j, hub, l))));
    int[] centrals = IntStream.range(0, data.centralSites.length).toArray();
    for (int i = 0; i < data.nodes; i++) {
      int origin = i;
      double[] up = byCentral(l -> least(hubsOf[origin], hub -> data.timeUp(origin, hub, l)));
      double[] arrival =
          data.instance.centralHubs() == 1
              ? byCentral(
                  l -> up[Arrays.binarySearch(data.centralSites, l)] + data.timeAcross(l, l))
              : byCentral(
                  l -> least(centrals, c -> up[c] + data.timeAcross(data.centralSites[c], l)));
      for (int j = 0; j < data.nodes; j++) {
        double[] onward = down[j];
        double quickest = least(centrals, c -> arrival[c] + onward[c]);
        if (quickest > slowest) {
          slowest = quickest;
          pair = "from " + data.name(i) + " to " + (i == j ? "itself" : data.name(j));
        }
      }
    }
    return pair == null
        ? Optional.empty()
        : Optional.of(
            "no path "
                + pair
                + " is in time: through the central level it takes at least "
                + readable(slowest));
  }

  private double[] byCentral(IntToDoubleFunction value) {
    return Arrays.stream(data.centralSites).mapToDouble(value).toArray();
  }

  private static double least(int[] among, IntToDoubleFunction value) {
    double least = NONE;
    for (int each : among) {
      least = Math.min(least, value.applyAsDouble(each));
    }
    return least;
  }
}

package org.hubcover.models.internal.priorityqueue;

import static org.hubcover.instances.spi.Words.readable;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hubcover.models.Limits;

/** Quick proofs that an instance has no design, in words. */
final class PriorityQueueObstacles {
  private static final double NONE = Double.POSITIVE_INFINITY;

  /** The check on time takes products × modes × nodes³ steps, and is left out above this many. */
  private static final double MOST_STEPS = 5e7;

  private final QueueNetwork data;
  private final int[] sites;
  private final int hubs;

  PriorityQueueObstacles(QueueNetwork data) {
    this.data = data;
    sites = data.sites();
    hubs = data.instance.hubs();
  }

  Optional<String> find(double limit) {
    return unreachedNode()
        .or(this::tooFewSites)
        .or(this::shortCapacity)
        .or(this::unstableQueue)
        .or(() -> latePair(limit));
  }

  private Optional<String> unreachedNode() {
    for (int c = 0; c < data.products; c++) {
      for (int i = 0; i < data.nodes; i++) {
        if (hubsOf(c, i).length == 0) {
          return Optional.of(
              "no hub reaches "
                  + data.name(i)
                  + ": for "
                  + product(c)
                  + (data.rules.isFree()
                      ? " it is outside every radius"
                      : " it is within the radius of no candidate that it may use"));
        }
      }
    }
    return Optional.empty();
  }

  private Optional<String> tooFewSites() {
    return sites.length >= hubs
        ? Optional.empty()
        : Optional.of(
            "hubs is "
                + hubs
                + ", but only "
                + sites.length
                + (data.instance.siteRules().hubCandidates().isPresent()
                    ? " of the hubCandidates"
                    : " of the nodes")
                + " are within their own radius");
  }

  private Optional<String> shortCapacity() {
    double most = largest(hubs, this::capacity);
    if (!Limits.meets(data.totalFlow * (1 - 1e-12), most)) {
      return Optional.of(
          ("capacity is short by "
                  + readable(data.totalFlow - most)
                  + ": the nodes send "
                  + readable(data.totalFlow))
              + (", and the best choice of " + hubs + " among the hubs holds " + readable(most)));
    }
    double largest = largest(1, this::capacity);
    for (int c = 0; c < data.products; c++) {
      for (int i = 0; i < data.nodes; i++) {
        if (!Limits.meets(data.sent[c][i], largest)) {
          return Optional.of(
              ("capacity is short by "
                      + readable(data.sent[c][i] - largest)
                      + ": "
                      + data.name(i)
                      + " alone sends ")
                  + (readable(data.sent[c][i])
                      + " of "
                      + product(c)
                      + ", and the largest hub holds "
                      + readable(largest)));
        }
      }
    }
    return Optional.empty();
  }

  private Optional<String> unstableQueue() {
    double most = largest(hubs, data::throughput);
    return data.totalFlow < most
        ? Optional.empty()
        : Optional.of(
            ("a queue must be unstable: the nodes send "
                    + readable(data.totalFlow)
                    + ", and the best choice of ")
                + (hubs
                    + " among the hubs serves "
                    + readable(most)
                    + " (servers times serviceRate), which must be more"));
  }

  /** Finds the slowest pair when each may use any hubs and mode, and never waits. */
  private Optional<String> latePair(double limit) {
    if (limit == NONE || Math.pow(data.nodes, 3) * data.products * data.modes > MOST_STEPS) {
      return Optional.empty();
    }
    double slowest = QueueNetwork.latest(limit);
    String trip = null;
    for (int c = 0; c < data.products; c++) {
      for (int i = 0; i < data.nodes; i++) {
        double[] arrival = arrivals(c, i);
        for (int j = 0; j < data.nodes; j++) {
          double quickest = NONE;
          for (int l : sites) {
            quickest =
                data.reaches(c, j, l)
                    ? Math.min(quickest, arrival[l] + data.time[c][l][j])
                    : quickest;
          }
          if (data.flow[c][i][j] > 0 && quickest > slowest) {
            slowest = quickest;
            trip = product(c) + " from " + data.name(i) + " to " + data.name(j);
          }
        }
      }
    }
    return trip == null
        ? Optional.empty()
        : Optional.of(
            "no mode brings "
                + trip
                + " in time: even without waits it takes at least "
                + readable(slowest));
  }

  /** Returns the earliest that a node's flow can be at each hub. */
  private double[] arrivals(int c, int node) {
    double[] arrival = new double[data.nodes];
    Arrays.fill(arrival, NONE);
    for (int k : hubsOf(c, node)) {
      for (int l : sites) {
        for (int mode = 0; mode < data.modes; mode++) {
          arrival[l] =
              Math.min(
                  arrival[l], data.time[c][node][k] + (k == l ? 0 : data.linkTime(c, k, l, mode)));
        }
      }
    }
    return arrival;
  }

  private int[] hubsOf(int product, int node) {
    return Arrays.stream(sites).filter(hub -> data.reaches(product, node, hub)).toArray();
  }

  private double capacity(int hub) {
    return data.instance.levels().stream()
        .mapToDouble(level -> level.capacity().get(hub))
        .max()
        .orElse(0);
  }

  private double largest(int count, IntToDoubleFunction value) {
    return IntStream.of(sites).mapToDouble(value).sorted().skip(sites.length - count).sum();
  }

  private String product(int index) {
    return data.instance.products().get(index).name();
  }
}

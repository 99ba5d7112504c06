package org.hubcover.models.internal.multiperiod.milp;

import java.util.List;
import java.util.Locale;
import org.hubcover.instances.InputException;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.models.spi.Sites;

/** Estimates a model's size before it is built, so that one too large is refused at once. */
public final class ModelSize {
  private static final double MOST_COEFFICIENTS = 1e7;
  private static final double HEAP_BYTES_PER_COEFFICIENT = 200;
  private static final int PATHS_TO_SAMPLE = 2_000_000;

  private final MultiPeriodInstance instance;
  private final long sites;
  private double demands;
  private double paths;

  public ModelSize(MultiPeriodInstance instance, Coverage coverage) {
    this.instance = instance;
    int n = instance.size();
    int periods = instance.periods().size();
    sites =
        Sites.byPeriod(instance).stream()
            .mapToLong(each -> each.candidates().length)
            .max()
            .orElse(n);
    for (int t = 0; t < periods; t++) {
      List<Coverage.Demand> all = coverage.eachWay(t);
      long samples = Math.min(all.size(), 1 + PATHS_TO_SAMPLE / ((long) n * n * periods));
      for (long sample = 0; sample < samples; sample++) {
        Coverage.Demand demand = all.get((int) (sample * all.size() / samples));
        paths += pathsOf(demand, coverage) * (double) all.size() / (double) samples;
      }
      demands += all.size();
    }
  }

  /** Returns the coefficients of a model with a variable for each path within the radius. */
  public double ofPaths() {
    return 5 * paths + ofAllocations();
  }

  /** Returns the coefficients of the compact model, at most. */
  public double ofCovering() {
    return HubUse.isSingle(instance)
        ? paths + 2 * demands * sites + ofAllocations()
        : paths / 2 + demands;
  }

  /** Returns the coefficients of a master that has only hubs and demands, before any cut. */
  public double ofDemands() {
    return 5 * demands;
  }

  /** Throws an {@link InputException} if that many coefficients are too many for a method. */
  public void require(String method, double coefficients) {
    double byHeap = Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_COEFFICIENT;
    double most = Math.min(MOST_COEFFICIENTS, byHeap);
    if (coefficients > most) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "With %d nodes, the model of %s would have about %.1f million coefficients, and the limit is %.1f million%s. Use --method search, which builds no model.",
              instance.size(),
              method,
              coefficients / 1e6,
              most / 1e6,
              most < MOST_COEFFICIENTS ? " for this Java heap" : ""));
    }
  }

  private double ofAllocations() {
    return 3.0 * instance.size() * instance.size() * instance.periods().size();
  }

  private static int pathsOf(Coverage.Demand demand, Coverage coverage) {
    int count = 0;
    for (int k = 0; k < coverage.size(); k++) {
      for (int l = 0; l < coverage.size(); l++) {
        count += coverage.reaches(demand.from(), k, l, demand.to()) ? 1 : 0;
      }
    }
    return count;
  }
}

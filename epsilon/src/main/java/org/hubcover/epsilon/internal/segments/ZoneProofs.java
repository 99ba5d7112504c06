package org.hubcover.epsilon.internal.segments;

import java.util.ArrayList;
import java.util.List;
import org.hubcover.epsilon.Point;

/** The limits within which the envelope is proven, and whether the solver can still be trusted. */
final class ZoneProofs {
  /** A proof may leave out a design that beats the envelope by no more than this share. */
  static final double WIDEST = 8e-7;

  /** A design refutes a proof only by far more than solvers disagree. */
  private static final double REFUTING = 4e-6;

  private final LimitRanges proven;
  private final List<Certificate> certificates = new ArrayList<>();
  private final Leeway noise;
  private final double ceiling;
  private boolean refuted;

  ZoneProofs(Leeway noise, double ceiling) {
    this.noise = noise;
    this.ceiling = ceiling;
    proven = new LimitRanges(noise);
  }

  void add(double low, double high) {
    proven.add(low, high);
  }

  /** Takes every zone that a certificate proves as proven. */
  void add(Certificate certificate, List<Zone> zones) {
    certificates.add(certificate);
    for (Zone zone : zones) {
      if (certificate.proves(zone, ceiling, noise.withShare(WIDEST))) {
        proven.add(zone.low(), zone.high());
      }
    }
  }

  /** Holds a feasible design against the certificates. */
  void test(Point<?> point) {
    Leeway leeway = noise.withShare(REFUTING);
    refuted |= certificates.stream().anyMatch(each -> each.isRefutedBy(point, leeway));
  }

  /** Holds a design that was known before the latest certificate against that one. */
  void testLatest(Point<?> point) {
    Certificate latest = certificates.get(certificates.size() - 1);
    refuted |= latest.isRefutedBy(point, noise.withShare(REFUTING));
  }

  /** Returns how many searches have ended. */
  int count() {
    return certificates.size();
  }

  /** One false proof leaves no reason to trust the others from the same source. */
  boolean isRefuted() {
    return refuted;
  }

  boolean hold(double low, double high) {
    return !refuted && proven.contains(low, high);
  }

  boolean hold(Zone zone) {
    return hold(zone.low(), zone.high());
  }

  /** Returns a value that no design's first objective is under, which may be infinite. */
  double leastFirst() {
    return certificates.stream()
        .filter(each -> !refuted && each.sum().equals(Weighting.FIRST))
        .filter(each -> each.secondLimit() >= ceiling)
        .mapToDouble(each -> Math.min(each.bound(), each.firstLimit()))
        .max()
        .orElse(Double.NEGATIVE_INFINITY);
  }
}

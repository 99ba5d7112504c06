package org.hubcover.models.internal.allocation.search;

import java.util.List;
import java.util.stream.Stream;

/** The limits on time that are over {@code low} and at most {@code high}. */
record TimeRange(double low, double high) {
  /** Returns the range of one limit. */
  static TimeRange at(double limit) {
    return new TimeRange(Math.nextDown(limit), limit);
  }

  boolean contains(double limit) {
    return low < limit && limit <= high;
  }

  /** Returns what lies over and under another range, in that order. */
  List<TimeRange> without(TimeRange other) {
    return Stream.of(
            new TimeRange(Math.max(low, other.high), high),
            new TimeRange(low, Math.min(high, other.low)))
        .filter(range -> range.low < range.high)
        .toList();
  }
}

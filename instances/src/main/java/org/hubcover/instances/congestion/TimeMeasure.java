package org.hubcover.instances.congestion;

/** How the hubs' times make the time objective. */
public enum TimeMeasure {
  /** Their sum: the paper's SAHCLP-1. */
  TOTAL,
  /** The largest: the paper's SAHCLP-2. */
  MAX
}

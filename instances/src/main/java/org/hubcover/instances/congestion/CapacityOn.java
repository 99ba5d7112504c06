package org.hubcover.instances.congestion;

/** Which flow counts against a hub's capacity. */
public enum CapacityOn {
  /** The flow that its nodes send. */
  ORIGIN,
  /** The flow that its nodes send and receive. */
  BOTH
}

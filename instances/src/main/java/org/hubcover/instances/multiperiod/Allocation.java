package org.hubcover.instances.multiperiod;

/** How many hubs a node may use in one period. */
public enum Allocation {
  /** All of a node's flow goes through one hub. */
  SINGLE,
  /** Each pair of nodes may use any open hubs. */
  MULTIPLE
}

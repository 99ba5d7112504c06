package org.hubcover.models;

/**
 * A design of the hierarchical model.
 *
 * @param allocation each node's hub
 * @param central each node's central hub, which is that of its hub. A central hub is its own
 */
public record HierarchicalDesign(Allocation allocation, Allocation central) {}

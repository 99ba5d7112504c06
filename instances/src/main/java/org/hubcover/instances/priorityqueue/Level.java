package org.hubcover.instances.priorityqueue;

import org.hubcover.instances.Vector;

/**
 * A size in which a hub can be built. {@link PriorityQueueInstance} validates it.
 *
 * @param name any text that is not blank
 * @param fixedCost of a hub of this level at each node
 * @param capacity the flow that such a hub's nodes may send
 */
public record Level(String name, Vector fixedCost, Vector capacity) {}

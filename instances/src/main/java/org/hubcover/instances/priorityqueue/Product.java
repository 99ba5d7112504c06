package org.hubcover.instances.priorityqueue;

import org.hubcover.instances.Matrix;

/**
 * A class of goods with its own allocation. {@link PriorityQueueInstance} validates it.
 *
 * @param name any text that is not blank
 * @param flow the demand between nodes; its diagonal is never counted
 * @param cost of a unit of flow between a node and a hub
 * @param time between a node and a hub
 */
public record Product(String name, Matrix flow, Matrix cost, Matrix time) {}

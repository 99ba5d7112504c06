/** Instances of hub covering with products, modes and priority queues. */
@NullMarked
package org.hubcover.instances.priorityqueue;

import org.jspecify.annotations.NullMarked;

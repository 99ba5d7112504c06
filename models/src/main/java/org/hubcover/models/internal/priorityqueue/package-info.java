/** Products, modes and priority queues: the evaluator, the search and logic-based cuts. */
@NullMarked
package org.hubcover.models.internal.priorityqueue;

import org.jspecify.annotations.NullMarked;

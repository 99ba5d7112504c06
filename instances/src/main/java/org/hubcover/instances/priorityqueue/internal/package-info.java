/** The file format and the generator of the priority-queue model. */
@NullMarked
package org.hubcover.instances.priorityqueue.internal;

import org.jspecify.annotations.NullMarked;

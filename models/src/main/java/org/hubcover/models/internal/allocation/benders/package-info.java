/** Benders decomposition of the routing cost of single allocation. */
@NullMarked
package org.hubcover.models.internal.allocation.benders;

import org.jspecify.annotations.NullMarked;

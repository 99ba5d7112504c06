/** Branch and bound for single allocation, on Lagrangian bounds and without a solver. */
@NullMarked
package org.hubcover.models.internal.allocation.search;

import org.jspecify.annotations.NullMarked;

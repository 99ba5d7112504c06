/** What single-allocation models share: allocation, routing cost, capacity, and ways to solve. */
@NullMarked
package org.hubcover.models.internal.allocation;

import org.jspecify.annotations.NullMarked;

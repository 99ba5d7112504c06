/** Single allocation as a MILP, and solves whose answers are checked exactly. */
@NullMarked
package org.hubcover.models.internal.allocation.milp;

import org.jspecify.annotations.NullMarked;

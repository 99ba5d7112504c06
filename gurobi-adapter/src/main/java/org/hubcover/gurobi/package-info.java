/** Gurobi, through the user's own copy of its Java API. */
@NullMarked
package org.hubcover.gurobi;

import org.jspecify.annotations.NullMarked;

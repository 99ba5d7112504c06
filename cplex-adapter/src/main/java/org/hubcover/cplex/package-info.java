/** IBM ILOG CPLEX, through its Callable Library. */
@NullMarked
package org.hubcover.cplex;

import org.jspecify.annotations.NullMarked;

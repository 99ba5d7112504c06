/** The embedded solvers from OR-Tools: SCIP and CP-SAT, with GLOP for linear programs. */
@NullMarked
package org.hubcover.ortools;

import org.jspecify.annotations.NullMarked;

/** The tests that every solver adapter must pass. Extend {@code SolverContract} to run them. */
@NullMarked
package org.hubcover.solver.contract;

import org.jspecify.annotations.NullMarked;

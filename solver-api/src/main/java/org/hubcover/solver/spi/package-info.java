/** The parts that adapters share, so that each needs to speak only its solver's own language. */
@NullMarked
package org.hubcover.solver.spi;

import org.jspecify.annotations.NullMarked;

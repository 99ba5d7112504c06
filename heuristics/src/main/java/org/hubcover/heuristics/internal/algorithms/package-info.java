/** Tabu search, MOICA and MOPSA. */
@NullMarked
package org.hubcover.heuristics.internal.algorithms;

import org.jspecify.annotations.NullMarked;

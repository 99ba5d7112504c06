/**
 * Metaheuristics for networks too large to prove. Start at {@link
 * org.hubcover.heuristics.Heuristics}.
 */
@NullMarked
package org.hubcover.heuristics;

import org.jspecify.annotations.NullMarked;

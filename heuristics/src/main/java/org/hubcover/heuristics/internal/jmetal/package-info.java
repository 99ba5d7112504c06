/**
 * NSGA-II and PAES from jMetal, on the shared representation. Loaded only when one of them runs.
 */
@NullMarked
package org.hubcover.heuristics.internal.jmetal;

import org.jspecify.annotations.NullMarked;

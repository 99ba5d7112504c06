/** One encoding per model, each with its incremental evaluation. */
@NullMarked
package org.hubcover.heuristics.internal.models;

import org.jspecify.annotations.NullMarked;

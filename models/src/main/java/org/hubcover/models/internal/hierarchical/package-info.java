/** Hubs under central hubs: the evaluator, the MILP and the search. */
@NullMarked
package org.hubcover.models.internal.hierarchical;

import org.jspecify.annotations.NullMarked;

/** Lower bounds on the cost of a design, from its hubs in one period. */
@NullMarked
package org.hubcover.models.internal.multiperiod.search.pricing;

import org.jspecify.annotations.NullMarked;

/** The exact method {@code search} for the multi-period model, which needs no solver. */
@NullMarked
package org.hubcover.models.internal.multiperiod.search;

import org.jspecify.annotations.NullMarked;

/** The multi-period maximal covering model. */
@NullMarked
package org.hubcover.models.internal.multiperiod;

import org.jspecify.annotations.NullMarked;

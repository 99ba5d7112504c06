/** The multi-period model on the Benders engine. Numbers in brackets are the paper's equations. */
@NullMarked
package org.hubcover.models.internal.multiperiod.benders;

import org.jspecify.annotations.NullMarked;

/**
 * The multi-period model as mixed-integer programs. Numbers in brackets are the paper's equations.
 */
@NullMarked
package org.hubcover.models.internal.multiperiod.milp;

import org.jspecify.annotations.NullMarked;

/** Instances of maximal hub covering over several periods. */
@NullMarked
package org.hubcover.instances.multiperiod;

import org.jspecify.annotations.NullMarked;

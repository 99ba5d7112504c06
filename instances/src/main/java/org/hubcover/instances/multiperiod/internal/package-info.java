/** The file format and the generator of the multi-period model. */
@NullMarked
package org.hubcover.instances.multiperiod.internal;

import org.jspecify.annotations.NullMarked;

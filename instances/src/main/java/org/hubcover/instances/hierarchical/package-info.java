/** Instances of hub networks with hubs under central hubs. */
@NullMarked
package org.hubcover.instances.hierarchical;

import org.jspecify.annotations.NullMarked;

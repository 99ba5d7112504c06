/** Instances of hub covering with cost against waiting at the hubs. */
@NullMarked
package org.hubcover.instances.congestion;

import org.jspecify.annotations.NullMarked;

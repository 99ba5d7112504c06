/** Instances of hub covering with a choice of transport modes. */
@NullMarked
package org.hubcover.instances.multimodal;

import org.jspecify.annotations.NullMarked;

/** The file format and the generator of the congestion model. */
@NullMarked
package org.hubcover.instances.congestion.internal;

import org.jspecify.annotations.NullMarked;

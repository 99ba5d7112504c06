/** Instances with other hubs or rules than their own, and what those hubs break. */
@NullMarked
package org.hubcover.models.internal.whatif;

import org.jspecify.annotations.NullMarked;

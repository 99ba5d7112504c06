/** Files, limits and checks that all models share. Not public API. */
@NullMarked
package org.hubcover.instances.internal;

import org.jspecify.annotations.NullMarked;

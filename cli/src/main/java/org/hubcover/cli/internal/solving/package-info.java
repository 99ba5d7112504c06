/** The commands that run methods, and how a run is set up and watched. */
@NullMarked
package org.hubcover.cli.internal.solving;

import org.jspecify.annotations.NullMarked;

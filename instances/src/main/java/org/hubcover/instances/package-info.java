/** Instances as validated, immutable values, and their JSON files. */
@NullMarked
package org.hubcover.instances;

import org.jspecify.annotations.NullMarked;

/** The JSON form of instances. Not public API. */
@NullMarked
package org.hubcover.instances.internal.json;

import org.jspecify.annotations.NullMarked;

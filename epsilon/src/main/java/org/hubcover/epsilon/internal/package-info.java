/** The workings of the sweep. Not part of the public API. */
@NullMarked
package org.hubcover.epsilon.internal;

import org.jspecify.annotations.NullMarked;

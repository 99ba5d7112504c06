/** What the models share. Not part of the public API. */
@NullMarked
package org.hubcover.models.internal;

import org.jspecify.annotations.NullMarked;

/** A user's own linear or mixed-integer model, from an MPS or MOP file. */
@NullMarked
package org.hubcover.models.internal.linear;

import org.jspecify.annotations.NullMarked;

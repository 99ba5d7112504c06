/** The hub models and their exact methods. Start at {@link org.hubcover.models.Problem}. */
@NullMarked
package org.hubcover.models;

import org.jspecify.annotations.NullMarked;

/** The multimodal model: the cheapest modes within a delivery time. */
@NullMarked
package org.hubcover.models.internal.multimodal;

import org.jspecify.annotations.NullMarked;

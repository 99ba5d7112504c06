/** The file format and the generator of the multimodal model. */
@NullMarked
package org.hubcover.instances.multimodal.internal;

import org.jspecify.annotations.NullMarked;

/** The file format and the generator of the hierarchical model. */
@NullMarked
package org.hubcover.instances.hierarchical.internal;

import org.jspecify.annotations.NullMarked;

/** The readers and writers of model files. */
@NullMarked
package org.hubcover.solver.internal;

import org.jspecify.annotations.NullMarked;

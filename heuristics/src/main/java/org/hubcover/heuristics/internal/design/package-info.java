/** The representation of designs that all algorithms and models share, and its operators. */
@NullMarked
package org.hubcover.heuristics.internal.design;

import org.jspecify.annotations.NullMarked;

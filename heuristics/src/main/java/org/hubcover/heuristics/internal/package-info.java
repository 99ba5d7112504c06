/** Joins the algorithms to the models' methods. Not part of the public API. */
@NullMarked
package org.hubcover.heuristics.internal;

import org.jspecify.annotations.NullMarked;

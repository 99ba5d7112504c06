/**
 * Benders decomposition for any master and subproblems. Start at {@link
 * org.hubcover.decomposition.Benders}, or at {@link org.hubcover.decomposition.AutomaticBenders} to
 * have a model split for you.
 */
@NullMarked
package org.hubcover.decomposition;

import org.jspecify.annotations.NullMarked;

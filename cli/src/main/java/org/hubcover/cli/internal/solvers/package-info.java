/** The commands about solvers: listing them, and writing models for them. */
@NullMarked
package org.hubcover.cli.internal.solvers;

import org.jspecify.annotations.NullMarked;

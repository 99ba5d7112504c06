/** The classes that name Gurobi's, and so are loaded together with its jar. */
@NullMarked
package org.hubcover.gurobi.internal;

import org.jspecify.annotations.NullMarked;

/** Linear and mixed-integer models, and one API for every solver that can solve them. */
@NullMarked
package org.hubcover.solver;

import org.jspecify.annotations.NullMarked;

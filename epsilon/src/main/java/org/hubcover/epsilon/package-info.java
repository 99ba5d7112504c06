/**
 * Fronts of any bi-objective problem, by the ε-constraint method.
 *
 * <p>Both objectives are minimised: negate one that you maximise. The <em>first</em> is optimised
 * and the <em>second</em> is limited. Limits are hard, so a design is within one when {@code value
 * <= limit}. Start at {@link org.hubcover.epsilon.Sweep}.
 */
@NullMarked
package org.hubcover.epsilon;

import org.jspecify.annotations.NullMarked;

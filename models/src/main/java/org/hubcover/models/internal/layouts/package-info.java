/** Branch and bound over hub sets, what is built at them, and then the allocation. */
@NullMarked
package org.hubcover.models.internal.layouts;

import org.jspecify.annotations.NullMarked;

/** Says which rules of an instance cannot hold together. {@code docs/conflicts.md} explains how. */
@NullMarked
package org.hubcover.models.internal.conflicts;

import org.jspecify.annotations.NullMarked;

/** The {@code create} command. */
@NullMarked
package org.hubcover.cli.internal.create;

import org.jspecify.annotations.NullMarked;

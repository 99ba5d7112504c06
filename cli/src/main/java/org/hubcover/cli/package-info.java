/** The hubcover command. */
@NullMarked
package org.hubcover.cli;

import org.jspecify.annotations.NullMarked;

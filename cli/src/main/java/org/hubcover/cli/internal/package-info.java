/** Parsing, help, exit codes and the list of commands. */
@NullMarked
package org.hubcover.cli.internal;

import org.jspecify.annotations.NullMarked;

/** The choice of solver, from flags, the environment and configuration files. */
@NullMarked
package org.hubcover.cli.internal.config;

import org.jspecify.annotations.NullMarked;

/** Results as values and as files, and the commands that read them. */
@NullMarked
package org.hubcover.cli.internal.results;

import org.jspecify.annotations.NullMarked;

/**
 * Reads tables as planners save them, and refuses what could be read in two ways. Not public API.
 */
@NullMarked
package org.hubcover.instances.internal.table;

import org.jspecify.annotations.NullMarked;

/** The congestion model: cost against the time that flow spends at hubs. */
@NullMarked
package org.hubcover.models.internal.congestion;

import org.jspecify.annotations.NullMarked;

/**
 * Makes instances from users' tables, public network files and the papers' generators. Not public
 * API.
 */
@NullMarked
package org.hubcover.instances.internal.create;

import org.jspecify.annotations.NullMarked;

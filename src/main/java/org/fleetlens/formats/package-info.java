/**
 * Users' files, in and out. Every reader ends in a result or in one {@link org.fleetlens.common.InputException} that
 * names the file and the cause.
 */
@Internal
@NullMarked
package org.fleetlens.formats;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;

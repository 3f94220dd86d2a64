/**
 * The command line. Exit status: 0 done, 1 a check failed, 2 bad input or usage.
 */
@Internal
@NullMarked
package org.fleetlens.cli;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;

/** Many runs for one answer: comparisons, sweeps and the smallest fleet, with their uncertainty and their reports. */
@Internal
@NullMarked
package org.fleetlens.study;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;

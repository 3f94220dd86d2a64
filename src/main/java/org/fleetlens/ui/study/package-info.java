/** The windows in which a study or an experiment is set up and its report is read. */
@Internal
@NullMarked
package org.fleetlens.ui.study;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;

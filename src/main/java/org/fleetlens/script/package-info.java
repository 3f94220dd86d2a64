/**
 * Operation scripts: a teacher's worked example or a minimal bug report, as a small text file that plays on any index.
 */
@Internal
@NullMarked
package org.fleetlens.script;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;

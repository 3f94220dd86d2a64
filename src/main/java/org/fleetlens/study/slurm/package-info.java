/** A sweep as a job array on a Slurm cluster. */
@Internal
@NullMarked
package org.fleetlens.study.slurm;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;

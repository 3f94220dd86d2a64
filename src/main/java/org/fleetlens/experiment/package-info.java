/**
 * The five papers' evaluations, run again. An experiment lists its trials, draws charts of the rows that they give,
 * and turns those rows into a verdict on each of its paper's claims.
 */
@Internal
@NullMarked
package org.fleetlens.experiment;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;

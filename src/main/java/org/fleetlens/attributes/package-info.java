/**
 * What objects are, besides where they are: their attributes, and the conditions that standing queries put on them.
 */
@Internal
@NullMarked
package org.fleetlens.attributes;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;

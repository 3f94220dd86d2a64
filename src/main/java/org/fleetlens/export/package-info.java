/**
 * Results as files that a GIS or a spreadsheet opens: GeoJSON, GeoPackage and CSV.
 */
@Internal
@NullMarked
package org.fleetlens.export;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;

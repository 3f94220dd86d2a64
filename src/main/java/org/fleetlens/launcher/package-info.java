/**
 * The jar's entry point, which starts Java again with an archive of the classes that a command needs. All of it runs
 * before the program does, so it keeps to what Java loads quickly: no lambdas, streams, patterns or libraries.
 */
@Internal
@NullMarked
package org.fleetlens.launcher;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;

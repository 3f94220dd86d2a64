/**
 * Standing queries, after Jung, Song, Youn and Kim, "Content-matched range monitoring with the GQR-tree". The
 * {@code Server} and the {@code Clients} share nothing but {@code Message}s. The five methods differ in the
 * {@code QueryStore} from which the server chooses an object's resident domain.
 */
@Internal
@NullMarked
package org.fleetlens.index.standing;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;

/** Nearest-neighbour, radius and box search over points of any type. */
@NullMarked
package io.vecbridge.index;

import org.jspecify.annotations.NullMarked;

/** Grids of points and of boxes. Not API. */
@NullMarked
package io.vecbridge.internal.grid;

import org.jspecify.annotations.NullMarked;

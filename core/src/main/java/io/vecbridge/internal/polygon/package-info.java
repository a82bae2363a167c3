/** A polygon's rings, their indexes and their measures. Not API. */
@NullMarked
package io.vecbridge.internal.polygon;

import org.jspecify.annotations.NullMarked;

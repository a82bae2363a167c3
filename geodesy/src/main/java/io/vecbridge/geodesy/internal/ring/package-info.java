/** Rings of great circles: their sides, indexes and measures. Not API. */
@NullMarked
package io.vecbridge.geodesy.internal.ring;

import org.jspecify.annotations.NullMarked;

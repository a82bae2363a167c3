/** Clamping, snapping and wrapping to positions that a point type can hold. Not API. */
@NullMarked
package io.vecbridge.internal.confine;

import org.jspecify.annotations.NullMarked;

/** Sums over many axes, and a ray against boxes, in steps that scalar and vector code share. */
@NullMarked
package io.vecbridge.internal.lanes;

import org.jspecify.annotations.NullMarked;

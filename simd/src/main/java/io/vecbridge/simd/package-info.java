/** The core's sums over many axes, on {@code jdk.incubator.vector}. */
@NullMarked
package io.vecbridge.simd;

import org.jspecify.annotations.NullMarked;

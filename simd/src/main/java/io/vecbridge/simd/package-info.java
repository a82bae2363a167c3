/**
 * The core's sums over many axes and its test of rays against boxes, on {@code
 * jdk.incubator.vector}.
 */
@NullMarked
package io.vecbridge.simd;

import org.jspecify.annotations.NullMarked;

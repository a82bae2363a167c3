/**
 * Algorithms over many points. Each takes a space and its points, and then returns the caller's own
 * objects; or a {@link io.vecbridge.PointSequence}, and then returns indices. Points that differ in
 * dimension cause an {@link IllegalArgumentException} that names the index.
 */
@NullMarked
package io.vecbridge.algorithm;

import org.jspecify.annotations.NullMarked;

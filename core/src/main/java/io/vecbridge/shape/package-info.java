/**
 * Immutable, thread-safe shapes. A shape copies the coordinates it is built from, refuses NaN and
 * infinity among them, and answers questions about points of any type. Only a {@link
 * io.vecbridge.shape.RayCaster} changes.
 */
@NullMarked
package io.vecbridge.shape;

import org.jspecify.annotations.NullMarked;

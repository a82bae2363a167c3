/** Searches among many segments: the edges of a polygon, or a path. Not API. */
@NullMarked
package io.vecbridge.internal.segment;

import org.jspecify.annotations.NullMarked;

/** The pairs of points within a radius, from a grid. Not API. */
@NullMarked
package io.vecbridge.internal.pairs;

import org.jspecify.annotations.NullMarked;

/** Containers of points, and writing to all points of one. Not API. */
@NullMarked
package io.vecbridge.internal.sequence;

import org.jspecify.annotations.NullMarked;

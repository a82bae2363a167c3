/** The queries of boxes, balls and planes. Not API. */
@NullMarked
package io.vecbridge.internal.convex;

import org.jspecify.annotations.NullMarked;

/** The state of a ray, and its first hit among triangles or segments. Not API. */
@NullMarked
package io.vecbridge.internal.ray;

import org.jspecify.annotations.NullMarked;

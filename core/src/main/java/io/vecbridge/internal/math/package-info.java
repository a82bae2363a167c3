/** Arithmetic on primitives, which knows nothing of point types. Not API. */
@NullMarked
package io.vecbridge.internal.math;

import org.jspecify.annotations.NullMarked;

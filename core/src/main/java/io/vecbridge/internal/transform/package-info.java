/** Maps from points to points. Not API. */
@NullMarked
package io.vecbridge.internal.transform;

import org.jspecify.annotations.NullMarked;

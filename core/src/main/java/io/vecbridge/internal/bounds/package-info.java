/** Other libraries' boxes and balls, and the values that their numbers can hold. Not API. */
@NullMarked
package io.vecbridge.internal.bounds;

import org.jspecify.annotations.NullMarked;

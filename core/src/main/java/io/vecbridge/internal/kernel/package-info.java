/** Per-point code, and the copies of it that are specialised for each point type. Not API. */
@NullMarked
package io.vecbridge.internal.kernel;

import org.jspecify.annotations.NullMarked;

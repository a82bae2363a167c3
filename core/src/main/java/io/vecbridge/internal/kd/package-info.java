/** The k-d tree, fixed and with points that move. Not API. */
@NullMarked
package io.vecbridge.internal.kd;

import org.jspecify.annotations.NullMarked;

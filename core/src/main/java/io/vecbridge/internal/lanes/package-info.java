/** Sums over many axes in an order that scalar and vector instructions share. */
@NullMarked
package io.vecbridge.internal.lanes;

import org.jspecify.annotations.NullMarked;

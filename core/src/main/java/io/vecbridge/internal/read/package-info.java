/** Reads the caller's points into primitive arrays, and checks them on the way. Not API. */
@NullMarked
package io.vecbridge.internal.read;

import org.jspecify.annotations.NullMarked;

/** Code for short arrays of doubles that the JIT need not allocate. Not API. */
@NullMarked
package io.vecbridge.internal.tuple;

import org.jspecify.annotations.NullMarked;

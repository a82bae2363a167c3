/** The accessors that the core provides, and the pieces that others are made of. Not API. */
@NullMarked
package io.vecbridge.internal.accessor;

import org.jspecify.annotations.NullMarked;

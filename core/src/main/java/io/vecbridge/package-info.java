/**
 * Reading, creating and computing with points of any type. Start with {@link io.vecbridge.Points}
 * for calls that need no set-up, or {@link io.vecbridge.Space} for full speed.
 *
 * <p>Throughout the library, a null argument causes a {@link NullPointerException} unless the
 * parameter is marked nullable.
 */
@NullMarked
package io.vecbridge;

import org.jspecify.annotations.NullMarked;

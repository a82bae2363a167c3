/** The steps from a value of one class to one of another. Not API. */
@NullMarked
package io.vecbridge.internal.convert;

import org.jspecify.annotations.NullMarked;

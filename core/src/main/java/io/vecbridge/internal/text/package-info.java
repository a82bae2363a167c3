/** Points as text. Not API. */
@NullMarked
package io.vecbridge.internal.text;

import org.jspecify.annotations.NullMarked;

/** Accessors that show the points of another space differently. Not API. */
@NullMarked
package io.vecbridge.internal.view;

import org.jspecify.annotations.NullMarked;

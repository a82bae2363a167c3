/** The accessors for JavaFX. Not API. */
@NullMarked
package io.vecbridge.javafx.internal;

import org.jspecify.annotations.NullMarked;

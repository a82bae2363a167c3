/** The accessors for AWT. Not API. */
@NullMarked
package io.vecbridge.awt.internal;

import org.jspecify.annotations.NullMarked;

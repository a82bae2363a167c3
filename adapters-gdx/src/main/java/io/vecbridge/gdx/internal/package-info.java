/** The accessors for libGDX. Not API. */
@NullMarked
package io.vecbridge.gdx.internal;

import org.jspecify.annotations.NullMarked;

/** The accessors for jMonkeyEngine. Not API. */
@NullMarked
package io.vecbridge.jme.internal;

import org.jspecify.annotations.NullMarked;

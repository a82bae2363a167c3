/** The accessors for vecmath. Not API. */
@NullMarked
package io.vecbridge.vecmath.internal;

import org.jspecify.annotations.NullMarked;

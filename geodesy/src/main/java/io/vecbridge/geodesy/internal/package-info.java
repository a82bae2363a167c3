/** The ellipsoid, and positions on it. Not API. */
@NullMarked
package io.vecbridge.geodesy.internal;

import org.jspecify.annotations.NullMarked;

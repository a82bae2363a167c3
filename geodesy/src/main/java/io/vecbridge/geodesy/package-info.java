/**
 * Geodesics on an ellipsoid or a sphere, computed by GeographicLib. Start with {@link
 * io.vecbridge.geodesy.Globe}.
 */
@NullMarked
package io.vecbridge.geodesy;

import org.jspecify.annotations.NullMarked;

/** Arcs, and paths of geodesics. Not API. */
@NullMarked
package io.vecbridge.geodesy.internal.path;

import org.jspecify.annotations.NullMarked;

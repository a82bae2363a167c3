/** The accessors for Commons Geometry. Not API. */
@NullMarked
package io.vecbridge.commonsgeometry.internal;

import org.jspecify.annotations.NullMarked;

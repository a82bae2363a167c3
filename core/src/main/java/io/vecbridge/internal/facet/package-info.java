/** The geometry of one segment or one triangle, on primitives. Not API. */
@NullMarked
package io.vecbridge.internal.facet;

import org.jspecify.annotations.NullMarked;

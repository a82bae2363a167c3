/** Search among many positions. Not API. */
@NullMarked
package io.vecbridge.geodesy.internal.search;

import org.jspecify.annotations.NullMarked;

/** What half-spaces share in a few dimensions, and the solver for its closest point. Not API. */
@NullMarked
package io.vecbridge.internal.polyhedron;

import org.jspecify.annotations.NullMarked;

/** The inside of a mesh, by either rule. Not API. */
@NullMarked
package io.vecbridge.internal.mesh.solid;

import org.jspecify.annotations.NullMarked;

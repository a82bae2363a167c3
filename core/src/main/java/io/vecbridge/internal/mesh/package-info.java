/** A mesh's faces, topology and volume, and the searches among them. Not API. */
@NullMarked
package io.vecbridge.internal.mesh;

import org.jspecify.annotations.NullMarked;

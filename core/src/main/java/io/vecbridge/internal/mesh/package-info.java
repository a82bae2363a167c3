/** A mesh's faces, how they join, and the searches among them. Not API. */
@NullMarked
package io.vecbridge.internal.mesh;

import org.jspecify.annotations.NullMarked;

/** Between affine maps and the matrices and rotations of other libraries. Not API. */
@NullMarked
package io.vecbridge.internal.matrix;

import org.jspecify.annotations.NullMarked;

/**
 * Whether a class is a rotation, a matrix, a pose, a box or a ball, and its accessor as that. Not
 * API.
 */
@NullMarked
package io.vecbridge.internal.kind;

import org.jspecify.annotations.NullMarked;

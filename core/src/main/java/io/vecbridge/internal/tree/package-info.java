/** A bounding-volume tree on primitives, and the ways through it. Not API. */
@NullMarked
package io.vecbridge.internal.tree;

import org.jspecify.annotations.NullMarked;

/** A bounding-volume tree on primitives, and what all trees are built with. Not API. */
@NullMarked
package io.vecbridge.internal.tree;

import org.jspecify.annotations.NullMarked;

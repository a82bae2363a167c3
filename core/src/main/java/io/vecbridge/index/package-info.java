/** Search among points of any type, which may move, and among many regions. */
@NullMarked
package io.vecbridge.index;

import org.jspecify.annotations.NullMarked;

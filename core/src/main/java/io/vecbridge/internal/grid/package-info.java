/** The boxes of many regions, their grid and their tree. Not API. */
@NullMarked
package io.vecbridge.internal.grid;

import org.jspecify.annotations.NullMarked;

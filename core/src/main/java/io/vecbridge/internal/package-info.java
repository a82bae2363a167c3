/** Arithmetic on primitives, and the hooks that packages of this module share. Not API. */
@NullMarked
package io.vecbridge.internal;

import org.jspecify.annotations.NullMarked;

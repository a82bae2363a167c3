/** Caches and exceptions that several packages share. Not API. */
@NullMarked
package io.vecbridge.internal;

import org.jspecify.annotations.NullMarked;

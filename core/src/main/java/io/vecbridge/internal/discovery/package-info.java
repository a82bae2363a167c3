/** Finds the accessor for a class, and the bridge for two objects. Not API. */
@NullMarked
package io.vecbridge.internal.discovery;

import org.jspecify.annotations.NullMarked;

/** Finds the members of a type, and its axes among them. Not API. */
@NullMarked
package io.vecbridge.internal.introspect;

import org.jspecify.annotations.NullMarked;

/**
 * Derives accessors from the members of a class. All reflection on point types is here. Not API.
 */
@NullMarked
package io.vecbridge.internal.introspect;

import org.jspecify.annotations.NullMarked;

/**
 * Builds accessors from the members of a type, and above all the code that creates its points. Not
 * API.
 */
@NullMarked
package io.vecbridge.internal.introspect.creation;

import org.jspecify.annotations.NullMarked;

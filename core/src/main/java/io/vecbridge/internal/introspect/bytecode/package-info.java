/**
 * Finds out from class files what a class's code reads and changes, without running any of it. Not
 * API.
 */
@NullMarked
package io.vecbridge.internal.introspect.bytecode;

import org.jspecify.annotations.NullMarked;

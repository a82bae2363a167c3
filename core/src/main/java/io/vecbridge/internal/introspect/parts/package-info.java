/**
 * Reads, creates and writes an object that is made of numbers and of smaller such objects. Not API.
 */
@NullMarked
package io.vecbridge.internal.introspect.parts;

import org.jspecify.annotations.NullMarked;

/** The accessors themselves, and their provider. Not API. */
@NullMarked
package io.vecbridge.commonsmath.internal;

import org.jspecify.annotations.NullMarked;

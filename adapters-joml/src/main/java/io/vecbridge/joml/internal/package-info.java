/** The accessors themselves, and their provider. Not API. */
@NullMarked
package io.vecbridge.joml.internal;

import org.jspecify.annotations.NullMarked;

/** The accessors themselves, and their provider. Not API. */
@NullMarked
package io.vecbridge.jts.internal;

import org.jspecify.annotations.NullMarked;

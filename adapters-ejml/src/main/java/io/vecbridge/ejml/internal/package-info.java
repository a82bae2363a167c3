/** The accessors themselves, and their provider. Not API. */
@NullMarked
package io.vecbridge.ejml.internal;

import org.jspecify.annotations.NullMarked;

/** The accessors for Hipparchus. Not API. */
@NullMarked
package io.vecbridge.hipparchus.internal;

import org.jspecify.annotations.NullMarked;

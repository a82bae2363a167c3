/** What every region must answer, and regions under a map. Not API. */
@NullMarked
package io.vecbridge.internal.region;

import org.jspecify.annotations.NullMarked;

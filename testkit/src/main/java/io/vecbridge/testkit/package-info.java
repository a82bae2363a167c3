/** Tests that an accessor or a sequence of your own behaves as the library expects. */
@NullMarked
package io.vecbridge.testkit;

import org.jspecify.annotations.NullMarked;

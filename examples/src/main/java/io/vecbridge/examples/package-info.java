/** Small programs. Run one with {@code mvn -q compile -Dexample=Tour}. */
@NullMarked
package io.vecbridge.examples;

import org.jspecify.annotations.NullMarked;

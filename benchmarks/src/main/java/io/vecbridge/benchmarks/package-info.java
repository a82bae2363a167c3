/** Benchmarks. {@link io.vecbridge.benchmarks.Main} runs them and prints the tables. */
@NullMarked
package io.vecbridge.benchmarks;

import org.jspecify.annotations.NullMarked;

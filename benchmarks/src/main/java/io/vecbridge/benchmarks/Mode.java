package io.vecbridge.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** How thoroughly to measure. */
enum Mode {
  /** Only shows that everything runs: small inputs, in this process. */
  SMOKE(1, 1, 1),
  QUICK(1, 3, 100),
  FULL(3, 3, 150);

  /** Without this, JMH's own use of Unsafe prints a warning between all rows of the table. */
  private static final String[] QUIET_UNSAFE =
      Runtime.version().feature() >= 23
          ? new String[] {"--sun-misc-unsafe-memory-access=allow"}
          : new String[0];

  /** Processes per side. The two sides take turns, so that drift hits both. */
  final int rounds;

  private final int iterations;
  private final int millis;

  Mode(int rounds, int iterations, int millis) {
    this.rounds = rounds;
    this.iterations = iterations;
    this.millis = millis;
  }

  Timing time(Row row, boolean ours, boolean specialize) throws RunnerException {
    String heap = row.name().contains("10000000") ? "5g" : row.large() ? "1g" : "256m";
    TimeValue time = TimeValue.milliseconds(row.large() ? 2L * millis : millis);
    RunResult result =
        new Runner(
                new OptionsBuilder()
                    .include(RowBenchmark.class.getName())
                    .param("row", row.name())
                    .param("ours", String.valueOf(ours))
                    .mode(org.openjdk.jmh.annotations.Mode.AverageTime)
                    .timeUnit(TimeUnit.NANOSECONDS)
                    .forks(this == SMOKE ? 0 : 1)
                    .jvmArgs(
                        "-Xms" + heap,
                        "-Xmx" + heap,
                        "-XX:+AlwaysPreTouch",
                        "-XX:+UseG1GC",
                        "-Dvecbridge.specialize=" + specialize,
                        "-Dvecbridge.data=" + System.getProperty("vecbridge.data", ""))
                    .jvmArgsAppend(QUIET_UNSAFE)
                    .warmupIterations(iterations)
                    .warmupTime(time)
                    .measurementIterations(iterations)
                    .measurementTime(time)
                    .addProfiler(GCProfiler.class)
                    .shouldFailOnError(true)
                    .verbosity(VerboseMode.SILENT)
                    .build())
            .runSingle();
    double bytes =
        requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm")).getScore();
    return new Timing(
        List.of(result.getPrimaryResult().getStatistics().getMin() / row.operations()),
        bytes / row.operations());
  }
}

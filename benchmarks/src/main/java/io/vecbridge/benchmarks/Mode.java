package io.vecbridge.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** How thoroughly to measure. */
enum Mode {
  /** Only shows that everything runs: small inputs, in this process. */
  SMOKE(1),
  QUICK(1),
  FULL(3);

  /** Without this, JMH's own use of Unsafe prints a warning between all rows of the table. */
  private static final String[] QUIET_UNSAFE =
      Runtime.version().feature() >= 23
          ? new String[] {"--sun-misc-unsafe-memory-access=allow"}
          : new String[0];

  /** Processes for a row that is not large. */
  final int rounds;

  Mode(int rounds) {
    this.rounds = rounds;
  }

  /** Runs one process, and returns our time; unless it is alone, followed by theirs. */
  List<Timing> time(Row row, boolean alone, boolean specialize) throws RunnerException {
    boolean tight = row.name().endsWith(HardSearchRows.SMALL_HEAP);
    String heap =
        row.name().contains("10000000") ? "5g" : tight ? "1g" : row.large() ? "2g" : "256m";
    TimeValue time = TimeValue.milliseconds(this == SMOKE ? 1 : row.large() ? 200 : 50);
    int sides = alone ? 1 : 2;
    RunResult result =
        new Runner(
                new OptionsBuilder()
                    .include(RowBenchmark.class.getName())
                    .param("row", row.name())
                    .param("alone", String.valueOf(alone))
                    // Between ours and ours on other input, other types would change nothing.
                    .param("pollute", String.valueOf(!row.isBesideOurs()))
                    .param("settle", String.valueOf(this != SMOKE))
                    .mode(org.openjdk.jmh.annotations.Mode.AverageTime)
                    .timeUnit(TimeUnit.NANOSECONDS)
                    .forks(this == SMOKE ? 0 : 1)
                    .jvmArgs(
                        "-Xms" + heap,
                        "-Xmx" + heap,
                        "-Xmn" + (row.large() && !tight ? "1g" : "128m"),
                        "-XX:TieredStopAtLevel=" + (row.name().contains(WideRows.LEVEL_3) ? 3 : 4),
                        "-XX:+AlwaysPreTouch",
                        "-XX:+UseG1GC",
                        "-Djava.util.logging.config.file=none",
                        "-Dvecbridge.specialize=" + specialize,
                        "-Dvecbridge.data=" + System.getProperty("vecbridge.data", ""))
                    .jvmArgsAppend(
                        Stream.concat(
                                Stream.of(QUIET_UNSAFE),
                                row.name().endsWith(WideRows.SIMD)
                                    ? Stream.of("--add-modules=jdk.incubator.vector")
                                    : Stream.empty())
                            .toArray(String[]::new))
                    .warmupIterations(sides * (this == SMOKE ? 0 : row.large() ? 2 : 5))
                    .warmupTime(time)
                    .measurementIterations(sides * (this == SMOKE ? 1 : row.large() ? 3 : 6))
                    .measurementTime(time)
                    .addProfiler(GCProfiler.class)
                    .shouldFailOnError(true)
                    .verbosity(VerboseMode.SILENT)
                    .build())
            .runSingle();
    List<IterationResult> iterations =
        List.copyOf(result.getAggregatedResult().getIterationResults());
    List<Timing> timings = new ArrayList<>();
    for (int side = 0; side < sides; side++) {
      double nanos = Double.POSITIVE_INFINITY;
      double bytes = Double.POSITIVE_INFINITY;
      for (int i = side; i < iterations.size(); i += sides) {
        nanos = Math.min(nanos, iterations.get(i).getPrimaryResult().getScore());
        bytes =
            Math.min(
                bytes,
                requireNonNull(iterations.get(i).getSecondaryResults().get("gc.alloc.rate.norm"))
                    .getScore());
      }
      timings.add(new Timing(nanos / row.operations(), bytes / row.operations()));
    }
    return timings;
  }
}

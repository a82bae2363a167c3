package io.vecbridge.benchmarks;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Times one side of one row. A process runs nothing else through the row's loop. */
@State(Scope.Thread)
public class RowBenchmark {
  @Param("")
  String row = "";

  @Param("true")
  boolean ours;

  private Row.@Nullable Work work;

  /** Runs other types hot, and then prepares the work. */
  @Setup
  public void prepare() {
    if (ours || row.contains("threads")) {
      Pollution.run();
    }
    Row chosen =
        Row.all().stream()
            .filter(candidate -> candidate.name().equals(row))
            .findFirst()
            .orElseThrow();
    work = (ours ? chosen.ours() : chosen.theirs()).get();
    System.gc();
  }

  /** Does the work once. */
  @Benchmark
  public double run() {
    return requireNonNull(work).run();
  }
}

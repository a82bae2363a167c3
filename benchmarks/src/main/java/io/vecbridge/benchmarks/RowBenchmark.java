package io.vecbridge.benchmarks;

import static java.util.Objects.requireNonNull;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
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
  public void prepare() throws InterruptedException {
    Row chosen =
        Row.all().stream()
            .filter(candidate -> candidate.name().equals(row))
            .findFirst()
            .orElseThrow();
    // Where both sides are ours on other input, other types would change nothing between them.
    if ((ours && !chosen.peer().startsWith(GrowthRows.OWN)) || row.contains("threads")) {
      Pollution.run();
    }
    if (ours && row.startsWith("convert: ")) {
      ConversionRows.pollute();
    }
    work = (ours ? chosen.ours() : chosen.theirs()).get();
    System.gc();
    awaitIdleCompiler();
  }

  /**
   * While its queue is long, HotSpot may compile a small method without a profile, and leave it so.
   */
  private static void awaitIdleCompiler() throws InterruptedException {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    long before;
    do {
      before = compiler.getTotalCompilationTime();
      Thread.sleep(120);
    } while (compiler.getTotalCompilationTime() > before + 2);
  }

  /** Does the work once. Inlined, its loop would have JMH's own counters spilled into it. */
  @Benchmark
  @CompilerControl(CompilerControl.Mode.DONT_INLINE)
  public double run() {
    return requireNonNull(work).run();
  }
}

package io.vecbridge.benchmarks;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Times both sides of one row in one process, by turns: even iterations are ours. So they share a
 * heap, a history and whatever else the machine is doing.
 */
@State(Scope.Thread)
public class RowBenchmark {
  private static boolean polluted;

  @Param("")
  String row = "";

  /** Whether to leave out the peer. */
  @Param("false")
  boolean alone;

  /** Whether other point types run hot first. */
  @Param("false")
  boolean pollute;

  /** Whether to collect garbage and wait for the compiler before timing. */
  @Param("true")
  boolean settle;

  private DoubleSupplier ours = () -> 0;
  private DoubleSupplier theirs = () -> 0;
  private boolean oursIsNext = true;
  private boolean isOurs;

  /** Runs other types hot, prepares the work, and compares its answers. */
  @Setup
  public void prepare() throws InterruptedException, ReflectiveOperationException {
    if (row.startsWith(NoSetUpRows.PREFIX)) {
      ManyClasses.run(row.endsWith(NoSetUpRows.ALL_PAIRS) ? 10 : 3);
    }
    if (pollute && !polluted) {
      polluted = true;
      Pollution.run();
    }
    if (row.startsWith("convert: ")) {
      ConversionRows.pollute();
    } else if (row.matches("(converter|Convert\\.\\w+): .*")) {
      ConverterRows.pollute();
    }
    List<DoubleSupplier> first = load(Side.OURS);
    ours = first.get(0);
    List<DoubleSupplier> second = alone ? first : load(Side.THEIRS);
    theirs = second.get(0);
    if (settle) {
      awaitIdleCompiler();
    }
    if (!alone && first.size() > 1) {
      Main.check(row, first.get(1).getAsDouble(), second.get(1).getAsDouble());
    }
    if (settle) {
      System.gc();
      awaitIdleCompiler();
    }
  }

  /** A collection while objects are made would scatter them, and so slow down one side alone. */
  private List<DoubleSupplier> load(Side side) throws ReflectiveOperationException {
    if (settle) {
      System.gc();
    }
    return side.load(row);
  }

  /**
   * While its queue is long, HotSpot may compile a small method without a profile, and leave it so.
   * The compiler's own clock would not show that: it stands still until a long task is done.
   */
  private static void awaitIdleCompiler() throws InterruptedException {
    long before;
    do {
      before = processorMillis();
      Thread.sleep(120);
    } while (processorMillis() > before + 20);
  }

  private static long processorMillis() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis();
  }

  /** Changes sides. */
  @Setup(Level.Iteration)
  public void turn() {
    isOurs = alone || oursIsNext;
    oursIsNext = !oursIsNext;
  }

  /** Does the work of one side once. */
  @Benchmark
  public double run() {
    return isOurs ? runOurs() : runTheirs();
  }

  // Inlined, their loops would have JMH's own counters spilled into them.

  @CompilerControl(CompilerControl.Mode.DONT_INLINE)
  private double runOurs() {
    return ours.getAsDouble();
  }

  @CompilerControl(CompilerControl.Mode.DONT_INLINE)
  private double runTheirs() {
    return theirs.getAsDouble();
  }
}

package io.vecbridge.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Runs the rows whose names match, and prints a Markdown table. */
public final class Main {
  private static final List<String> FALLBACK_ROWS =
      List.of("Vector3d distance", "Vector3d add into dest", "bounds, list", "hull, square");

  private Main() {}

  /** Takes a mode (smoke, quick or full) and a regular expression, both optional. */
  public static void main(String[] args) throws Exception {
    String modeName = args.length > 0 ? args[0] : "quick";
    if (!modeName.matches("smoke|quick|full")) {
      throw new IllegalArgumentException(
          "The mode must be smoke, quick or full, but is " + modeName);
    }
    Mode mode = Mode.valueOf(modeName.toUpperCase(Locale.ROOT));
    Predicate<String> wanted =
        Pattern.compile(args.length > 1 ? args[1] : mode == Mode.QUICK ? "^(?!scale)" : "")
            .asPredicate();
    if (mode == Mode.SMOKE) {
      System.setProperty("million", "5000");
      System.out.println("Smoke run: the figures mean nothing.");
    }
    Report report =
        new Report(
            mode == Mode.FULL
                ? Path.of("benchmarks", "results-jdk" + Runtime.version().feature() + ".md")
                : null,
            args.length > 1);
    for (Row row : Row.all()) {
      if (wanted.test(row.name())) {
        measure(mode, row, report);
      }
    }
    for (String call : ColdStart.CALLS) {
      if (wanted.test("cold start: " + call)) {
        report.note("cold start: " + call, Programs.coldStart(call, 5 * mode.rounds));
      }
    }
    for (int edges : List.of(1000, Inputs.MILLION / 10)) {
      if (wanted.test("memory: polygon index")) {
        report.note("memory: polygon index, " + edges + " edges", PolygonRows.indexCost(edges));
      }
    }
    if (wanted.test("memory: mesh")) {
      report.note("memory: mesh", MeshRows.memory());
    }
    for (int size : ScaleRows.SIZES) {
      if (wanted.test("scale: memory")) {
        report.note(
            "scale: memory of a k-d tree, " + size + " points",
            String.format(
                Locale.ROOT, "%.1f bytes a point", ScaleRows.retainedBytesPerPoint(size)));
      }
    }
  }

  private static void measure(Mode mode, Row row, Report report) throws Exception {
    boolean alone = row.peer().equals(ScaleRows.PEER);
    List<List<Timing>> processes = new ArrayList<>();
    for (int round = 0; round < (row.large() || alone ? 1 : mode.rounds); round++) {
      processes.add(mode.time(row, alone, true));
    }
    Timing ours = processes.get(0).get(0);
    Programs.Peer program = Programs.peerOf(row, 2 + mode.rounds);
    if (!alone) {
      report.compare(row.name(), row.peer(), processes, row.target());
    } else if (program == null) {
      report.note(row.name(), ours);
    }
    if (program != null) {
      report.compare(
          row.name(), program.name(), List.of(List.of(ours, program.timing())), program.target());
    }
    if (FALLBACK_ROWS.contains(row.name())) {
      report.compare(
          row.name() + ", on the fallback",
          "specialised",
          List.of(List.of(mode.time(row, true, false).get(0), ours)),
          row.large() ? Double.NaN : 6);
    }
  }

  /** Allows for sums in another order, and for floats, in which JOML also measures integers. */
  static void check(String work, double ours, double theirs) {
    if (!(Math.abs(ours - theirs)
        <= (work.matches(
                    ".*embree|Vector[23]f.*|wide: .*float.*|convert: .*|.*: quaternion to matrix|converter: corners .*|mesh, .*|search: pick .*|Vector3[iL] distance")
                ? 1e-5
                : 1e-10)
            * Math.abs(theirs))) {
      throw new IllegalStateException(work + ": the answers differ, " + ours + " and " + theirs);
    }
  }
}

package io.vecbridge.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.Supplier;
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
    System.out.printf(
        "JDK %s, %d processors, %s mode%n%n",
        Runtime.version(), Runtime.getRuntime().availableProcessors(), modeName);
    System.out.println(
        "| work | beside | ours | theirs | ratio | target | our bytes | their bytes |\n|---|---|---|---|---|---|---|---|");
    for (Row row : Row.all()) {
      if (wanted.test(row.name())) {
        compare(mode, row);
      }
    }
    if (wanted.test("cold start")) {
      System.out.println(
          "\nFirst Points.distance in a cold JVM: " + Programs.coldStart(5 * mode.rounds));
    }
    for (int edges :
        wanted.test("polygon index") ? List.of(1000, Inputs.MILLION / 10) : List.<Integer>of()) {
      System.out.println(PolygonRows.indexCost(edges));
    }
    if (wanted.test("mesh memory")) {
      System.out.println(MeshRows.memory());
    }
    for (int size : wanted.test("scale: memory") ? ScaleRows.SIZES : List.<Integer>of()) {
      System.out.printf(
          Locale.ROOT,
          "A k-d tree of %d 3D points keeps %.1f bytes each%n",
          size,
          ScaleRows.retainedBytesPerPoint(size));
    }
  }

  private static void compare(Mode mode, Row row) throws Exception {
    Timing ours = mode.time(row, true, true);
    String cgal = System.getProperty("cgal", "");
    Supplier<MeshRows.Model> model = SolidRows.BESIDE_CGAL.get(row.name());
    if (!cgal.isEmpty() && model != null) {
      print(
          row.name(),
          "CGAL",
          ours,
          Programs.cgal(cgal, model.get(), row.ours().get().answer(), 2 + mode.rounds),
          1);
      return;
    } else if (row.peer().equals(ScaleRows.PEER)) {
      System.out.printf(
          Locale.ROOT, "| %s | | %s | | | | %.0f | |%n", row.name(), ours, ours.bytes());
      return;
    }
    double answer = row.ours().get().answer();
    if (!row.peer().startsWith(GrowthRows.OWN)) {
      check(row.name(), answer, row.theirs().get().answer());
    }
    Timing theirs = mode.time(row, false, true);
    // Rows at n and 10 n show growth, for which one process each is enough.
    for (int round = 1; round < (row.name().matches(".*, \\d+") ? 1 : mode.rounds); round++) {
      ours = ours.and(mode.time(row, true, true));
      theirs = theirs.and(mode.time(row, false, true));
    }
    print(row.name(), row.peer(), ours, theirs, row.target());
    if (FALLBACK_ROWS.contains(row.name())) {
      print(
          row.name() + ", on the fallback",
          "specialised",
          mode.time(row, true, false),
          ours,
          row.large() ? Double.NaN : 6);
    }
    String qhull = System.getProperty("qhull", "");
    Supplier<double[]> points = HullRows.BESIDE_QHULL.get(row.name());
    if (!qhull.isEmpty() && points != null) {
      print(
          row.name(),
          "Qhull",
          ours,
          Programs.qhull(qhull, points.get(), answer, 2 + mode.rounds),
          0.7);
    }
    String nanoflann = System.getProperty("nanoflann", "");
    for (TreeRows.Job job : TreeRows.jobs()) {
      if (!nanoflann.isEmpty() && job.name().equals(row.name())) {
        print(
            row.name(),
            "nanoflann",
            ours,
            Programs.nanoflann(nanoflann, job, answer, 2 + mode.rounds),
            job.k() == 0 ? 1.2 : 1.0);
      }
    }
  }

  /** Allows for sums in another order, and for floats, in which JOML also measures integers. */
  static void check(String work, double ours, double theirs) {
    if (!(Math.abs(ours - theirs)
        <= (work.matches(
                    "Vector[23]f.*|wide: .*float.*|convert: .*|mesh, .*|search: pick .*|Vector3[iL] distance")
                ? 1e-5
                : 1e-10)
            * Math.abs(theirs))) {
      throw new IllegalStateException(work + ": the answers differ, " + ours + " and " + theirs);
    }
  }

  private static void print(String work, String peer, Timing ours, Timing theirs, double target) {
    double ratio = ours.median() / theirs.median();
    String verdict =
        Double.isNaN(target)
            ? ""
            : String.format(Locale.ROOT, "%.2f%s", target, ratio > target ? " missed" : "");
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %s | %s | %.2f | %s | %.0f | %s |%n",
        work,
        peer,
        ours,
        theirs,
        ratio,
        verdict,
        ours.bytes(),
        Double.isNaN(theirs.bytes()) ? "" : String.valueOf(Math.round(theirs.bytes())));
  }
}

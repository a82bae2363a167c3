package io.vecbridge.benchmarks;

import io.vecbridge.Space;
import io.vecbridge.algorithm.Polylines;
import io.vecbridge.algorithm.Simplify;
import io.vecbridge.benchmarks.Row.Work;
import io.vecbridge.geodesy.Globe;
import io.vecbridge.geodesy.GlobeIndex;
import io.vecbridge.geodesy.LonLat;
import io.vecbridge.index.KdTree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.joml.Vector2d;

/**
 * Awkward input at n and 10 n, beside our own time on easy input of the same size. The answers of
 * the two sides differ, so they are not compared.
 */
final class GrowthRows {
  /** Starts the name of a peer that is vecbridge on other input. */
  static final String OWN = "ours, ";

  private static final Space<double[]> DOUBLES = Space.of(double[].class);
  private static final Globe<LonLat> EARTH = Globe.wgs84(LonLat::longitude, LonLat::latitude);
  private static final int QUERIES = 2000;

  private final List<Row> rows = new ArrayList<>();

  private GrowthRows() {}

  static List<Row> all() {
    GrowthRows rows = new GrowthRows();
    for (int share : new int[] {10, 1}) {
      rows.trees(Inputs.MILLION / share);
      rows.signals(Inputs.MILLION / share);
      rows.tracks(Inputs.MILLION / 20 / share);
      rows.globe(Inputs.MILLION / share);
      rows.lists(Inputs.MILLION * 2 / 5 / share);
    }
    return rows.rows.stream()
        .sorted(Comparator.comparing(row -> row.name().replaceAll(", \\d+$", "")))
        .toList();
  }

  private void add(
      String name,
      int size,
      String peer,
      double target,
      int operations,
      Supplier<Work> ours,
      Supplier<Work> theirs) {
    rows.add(new Row(name + ", " + size, peer, target, operations, true, ours, theirs));
  }

  private void trees(int size) {
    UnaryOperator<double[]> flat = p -> new double[] {p[0] / 2, p[1] / 2, 0};
    add(
        "k-d tree of a plane, from 1 km up",
        size,
        OWN + "from the plane",
        3,
        QUERIES,
        () -> searching(size, flat, p -> new double[] {p[0] / 2, p[1] / 2, 1000}),
        () -> searching(size, flat, flat));
    add(
        "k-d tree of a cube, from all around",
        size,
        OWN + "from inside",
        3,
        QUERIES,
        () -> searching(size, p -> p, p -> DOUBLES.scale(DOUBLES.normalize(p), 4000)),
        () -> searching(size, p -> p, p -> p));
    UnaryOperator<double[]> ball =
        p -> DOUBLES.scale(DOUBLES.normalize(p), DOUBLES.chebyshevDistance(p, new double[3]));
    add(
        "k-d tree of a ball, from all around",
        size,
        OWN + "from inside the ball",
        3,
        QUERIES,
        () -> searching(size, ball, p -> DOUBLES.scale(DOUBLES.normalize(p), 2000)),
        () -> searching(size, ball, ball));
  }

  private static Work searching(
      int size, UnaryOperator<double[]> point, UnaryOperator<double[]> query) {
    KdTree<double[]> tree =
        KdTree.of(DOUBLES, Inputs.objects(Inputs.uniform(size, 3, 1), 3, point));
    List<double[]> queries = Inputs.objects(Inputs.uniform(QUERIES, 3, 2), 3, query);
    return () ->
        queries.stream().mapToDouble(at -> tree.nearest(at).orElseThrow().distance()).sum();
  }

  private void signals(int size) {
    signal("sine", size, 0.1, i -> new double[] {i, Math.sin(i * Math.PI / 50)});
    signal("square wave", size, 0.1, i -> new double[] {i, Math.floorDiv(i, 50) % 2});
    signal("sawtooth", size, 0.1, i -> new double[] {i, i % 100 / 50.0});
    signal("triangle wave", size, 0.1, i -> new double[] {i, Math.abs(i % 100 - 50) / 25.0});
    signal(
        "spiral",
        size,
        0.1,
        i -> new double[] {i * Math.cos(i / 16.0) / 100, i * Math.sin(i / 16.0) / 100});
    signal("helix", size, 0.1, i -> new double[] {Math.cos(i / 16.0), Math.sin(i / 16.0), i});
    signal("line at tolerance 0", size, 0, i -> new double[] {0.1 * i, 0.3 * i});
  }

  private void signal(String name, int size, double tolerance, IntFunction<double[]> point) {
    add(
        "Douglas-Peucker, " + name,
        size,
        OWN + "sine with 1% noise",
        5,
        1,
        () -> simplifying(path(size, point), tolerance),
        () -> {
          SplittableRandom random = new SplittableRandom(1);
          return simplifying(
              path(
                  size,
                  i -> new double[] {i, Math.sin(i * Math.PI / 50) + 0.01 * random.nextGaussian()}),
              0.1);
        });
  }

  private static Work simplifying(List<double[]> path, double tolerance) {
    return () -> Simplify.douglasPeucker(DOUBLES, path, tolerance).size();
  }

  private static List<double[]> path(int size, IntFunction<double[]> point) {
    return IntStream.range(0, size).mapToObj(point).toList();
  }

  private void tracks(int size) {
    Supplier<List<double[]>> road =
        () -> path(size, i -> new double[] {i, 20 * Math.sin(i / 50.0)});
    Supplier<List<double[]>> drifting =
        () -> path(size, i -> new double[] {i, 20 * Math.sin(i / 50.0) + i / 1000.0});
    add(
        "Hausdorff, tracks that drift apart",
        size,
        OWN + "two k-d tree passes",
        3,
        1,
        () ->
            comparing(
                road.get(),
                drifting.get(),
                (a, b) -> Polylines.hausdorffDistance(DOUBLES, a, DOUBLES, b)),
        () ->
            comparing(
                road.get(), drifting.get(), (a, b) -> Math.max(farthest(a, b), farthest(b, a))));
    Supplier<Work> frechet =
        () -> {
          SplittableRandom random = new SplittableRandom(1);
          List<double[]> noisy =
              road.get().stream()
                  .map(
                      p ->
                          new double[] {p[0] + random.nextGaussian(), p[1] + random.nextGaussian()})
                  .toList();
          return comparing(
              road.get(), noisy, (a, b) -> Polylines.frechetDistance(DOUBLES, a, DOUBLES, b));
        };
    add("Frechet, nearly equal tracks", size, ScaleRows.PEER, Double.NaN, 1, frechet, frechet);
  }

  private static Work comparing(
      List<double[]> a,
      List<double[]> b,
      ToDoubleBiFunction<List<double[]>, List<double[]>> distance) {
    return () -> distance.applyAsDouble(a, b);
  }

  private static double farthest(List<double[]> from, List<double[]> to) {
    KdTree<double[]> tree = KdTree.of(DOUBLES, to);
    return from.stream()
        .mapToDouble(point -> tree.nearest(point).orElseThrow().distance())
        .max()
        .orElseThrow();
  }

  private void globe(int size) {
    LonLat berlin = new LonLat(13.4, 52.5);
    LonLat newYork = new LonLat(-74, 40.7);
    Supplier<Work> local = () -> locating(city(berlin, size), berlin);
    add(
        "GlobeIndex of Berlin, from New York",
        size,
        OWN + "from Berlin",
        50,
        200,
        () -> locating(city(berlin, size), newYork),
        local);
    add(
        "GlobeIndex of equal points",
        size,
        OWN + "from Berlin",
        50,
        200,
        () -> locating(Collections.nCopies(size, berlin), newYork),
        local);
  }

  private static List<LonLat> city(LonLat center, int size) {
    return Inputs.objects(
        Inputs.uniform(size, 2, size),
        2,
        c -> new LonLat(center.longitude() + c[0] * 3e-4, center.latitude() + c[1] * 2e-4));
  }

  private static Work locating(List<LonLat> points, LonLat from) {
    GlobeIndex<LonLat> index = EARTH.index(points);
    List<LonLat> queries = city(from, 200);
    return () ->
        queries.stream().mapToDouble(query -> index.nearest(query).orElseThrow().distance()).sum();
  }

  private void lists(int size) {
    Supplier<Work> removing =
        () -> {
          List<Vector2d> points = Inputs.objects(Inputs.uniform(size, 2, 1), 2, Vector2d::new);
          return () -> {
            List<double[]> view =
                Space.of(Vector2d.class).with(DOUBLES).view(new ArrayList<>(points));
            view.removeIf(point -> point[0] < 0);
            int left = view.size();
            view.clear();
            return left;
          };
        };
    add("Bridge.view, removeIf and clear", size, ScaleRows.PEER, Double.NaN, 1, removing, removing);
  }
}

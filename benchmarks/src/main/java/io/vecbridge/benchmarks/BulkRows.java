package io.vecbridge.benchmarks;

import io.vecbridge.Packed;
import io.vecbridge.PointSequence;
import io.vecbridge.Space;
import io.vecbridge.algorithm.Bulk;
import io.vecbridge.algorithm.Polylines;
import io.vecbridge.benchmarks.Row.Work;
import io.vecbridge.shape.Box;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.joml.Vector3d;

/** One pass over a million 3D points, beside a hand-written loop with the same arithmetic. */
final class BulkRows {
  private static final Space<double[]> DOUBLES = Space.of(double[].class);

  private BulkRows() {}

  /**
   * The state of a hand-written loop. Each process uses one kind, so the JIT keeps it in registers.
   */
  private interface Loop {
    void add(int index, double x, double y, double z);

    double[] result();
  }

  static List<Row> all() {
    List<Row> rows = new ArrayList<>();
    add(
        rows,
        "bounds",
        Bounds::new,
        (space, points) -> corners(Box.bounding(space, points)),
        points -> corners(Box.bounding(points)),
        points -> corners(Box.bounding(points)));
    add(
        rows,
        "centroid",
        Centroid::new,
        (space, points) -> Bulk.centroid(space, points, DOUBLES),
        points -> Bulk.centroid(points, double[].class),
        points -> Bulk.centroid(points, DOUBLES));
    add(
        rows,
        "distances",
        Distances::new,
        (space, points) -> Bulk.distances(space, points, DOUBLES, new double[] {1, 2, 3}),
        points -> Bulk.distances(points, new double[] {1, 2, 3}),
        points -> Bulk.distances(points, DOUBLES, new double[] {1, 2, 3}));
    add(
        rows,
        "path length",
        Length::new,
        (space, points) -> new double[] {Polylines.length(space, points)},
        points -> new double[] {Polylines.length(points)},
        points -> new double[] {Polylines.length(points)});
    rows.add(filter());
    return rows;
  }

  private static Row filter() {
    Supplier<List<Vector3d>> list =
        () -> Inputs.objects(Inputs.uniform(Inputs.MILLION, 3, 1), 3, Vector3d::new);
    Vector3d min = new Vector3d(-700, -800, -600);
    Vector3d max = new Vector3d(800, 700, 900);
    return new Row(
        "filter by a box, list",
        "by hand",
        1.15,
        1,
        true,
        on(
            list,
            points ->
                new double[] {
                  Bulk.filter(Space.of(Vector3d.class), points, Box.of(min, max)).size()
                }),
        on(
            list,
            points -> {
              List<Vector3d> kept = new ArrayList<>();
              for (Vector3d p : points) {
                if (p.x >= min.x
                    && p.x <= max.x
                    && p.y >= min.y
                    && p.y <= max.y
                    && p.z >= min.z
                    && p.z <= max.z) {
                  kept.add(p);
                }
              }
              return new double[] {kept.size()};
            }));
  }

  private static double[] corners(Box box) {
    return new double[] {box.min(0), box.min(1), box.min(2), box.max(0), box.max(1), box.max(2)};
  }

  private static void add(
      List<Row> rows,
      String name,
      Supplier<Loop> byHand,
      BiFunction<Space<Vector3d>, List<Vector3d>, double[]> onList,
      Function<List<Vector3d>, double[]> withoutASpace,
      Function<PointSequence, double[]> onArray) {
    Supplier<double[]> array = () -> Inputs.uniform(Inputs.MILLION, 3, 1);
    Supplier<List<Vector3d>> list = () -> Inputs.objects(array.get(), 3, Vector3d::new);
    Supplier<Work> loopOverList =
        on(
            list,
            points -> {
              Loop loop = byHand.get();
              for (int i = 0; i < points.size(); i++) {
                Vector3d point = points.get(i);
                loop.add(i, point.x, point.y, point.z);
              }
              return loop.result();
            });
    rows.add(
        new Row(
            name + ", list",
            "by hand",
            1.15,
            1,
            true,
            on(list, points -> onList.apply(Space.of(Vector3d.class), points)),
            loopOverList));
    rows.add(
        new Row(
            name + ", list without a space",
            "by hand",
            Double.NaN,
            1,
            true,
            on(list, withoutASpace),
            loopOverList));
    rows.add(
        new Row(
            name + ", packed",
            "by hand",
            1.10,
            1,
            true,
            on(array, xyz -> onArray.apply(Packed.of(xyz).interleaved(3))),
            on(
                array,
                xyz -> {
                  Loop loop = byHand.get();
                  for (int i = 0; i < xyz.length / 3; i++) {
                    loop.add(i, xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2]);
                  }
                  return loop.result();
                })));
  }

  private static <P> Supplier<Work> on(Supplier<P> input, Function<P, double[]> pass) {
    return () -> {
      P points = input.get();
      return Row.work(
          () -> pass.apply(points), result -> Arrays.stream(result).map(Math::abs).sum());
    };
  }

  private static final class Bounds implements Loop {
    private double minX = Double.POSITIVE_INFINITY;
    private double minY = Double.POSITIVE_INFINITY;
    private double minZ = Double.POSITIVE_INFINITY;
    private double maxX = Double.NEGATIVE_INFINITY;
    private double maxY = Double.NEGATIVE_INFINITY;
    private double maxZ = Double.NEGATIVE_INFINITY;

    @Override
    public void add(int index, double x, double y, double z) {
      if (!(x >= minX && x <= maxX && y >= minY && y <= maxY && z >= minZ && z <= maxZ)) {
        minX = Math.min(minX, x);
        minY = Math.min(minY, y);
        minZ = Math.min(minZ, z);
        maxX = Math.max(maxX, x);
        maxY = Math.max(maxY, y);
        maxZ = Math.max(maxZ, z);
      }
    }

    @Override
    public double[] result() {
      return new double[] {minX, minY, minZ, maxX, maxY, maxZ};
    }
  }

  private static final class Centroid implements Loop {
    private double sumX;
    private double sumY;
    private double sumZ;
    private double errorX;
    private double errorY;
    private double errorZ;

    @Override
    public void add(int index, double x, double y, double z) {
      errorX += error(sumX, x);
      errorY += error(sumY, y);
      errorZ += error(sumZ, z);
      sumX += x;
      sumY += y;
      sumZ += z;
    }

    private static double error(double a, double b) {
      double part = (a + b) - a;
      return (a - ((a + b) - part)) + (b - part);
    }

    @Override
    public double[] result() {
      return DOUBLES.scale(
          new double[] {sumX + errorX, sumY + errorY, sumZ + errorZ}, 1.0 / Inputs.MILLION);
    }
  }

  private static final class Distances implements Loop {
    private final double[] distances = new double[Inputs.MILLION];

    @Override
    public void add(int index, double x, double y, double z) {
      distances[index] = Math.sqrt((x - 1) * (x - 1) + (y - 2) * (y - 2) + (z - 3) * (z - 3));
    }

    @Override
    public double[] result() {
      return distances;
    }
  }

  private static final class Length implements Loop {
    private final Vector3d last = new Vector3d();
    private double length;

    @Override
    public void add(int index, double x, double y, double z) {
      length += index == 0 ? 0 : last.distance(x, y, z);
      last.set(x, y, z);
    }

    @Override
    public double[] result() {
      return new double[] {length};
    }
  }
}

package io.vecbridge.benchmarks;

import io.vecbridge.Space;
import io.vecbridge.algorithm.Bulk;
import io.vecbridge.benchmarks.Row.Work;
import io.vecbridge.index.KdTree;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SpecializedOps_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;

/**
 * One query against many vectors of 128 and 768 axes, without vector instructions and with them.
 */
final class WideRows {
  /** A row whose name ends in this runs with {@code jdk.incubator.vector}, on both sides. */
  static final String SIMD = ", SIMD";

  /** A row with this in its name runs without the optimising compiler. */
  static final String LEVEL_3 = ", compiled at level 3";

  private static final int VECTORS = 64;
  private static final int MANY = Inputs.MILLION / 500;

  private final Space<float[]> floats = Space.of(float[].class);
  private final Space<DMatrixRMaj> ejml = Space.of(DMatrixRMaj.class);
  private final List<Row> rows = new ArrayList<>();

  /** Its classes need Java 21, so they cannot be compiled against. */
  private static final class Lucene {
    static final MethodHandle SQUARES = find("squareDistance");
    static final MethodHandle DOT = find("dotProduct");
    static final MethodHandle COSINE = find("cosine");

    private static MethodHandle find(String name) {
      try {
        return MethodHandles.publicLookup()
            .findStatic(
                Class.forName("org.apache.lucene.util.VectorUtil"),
                name,
                MethodType.methodType(float.class, float[].class, float[].class));
      } catch (ReflectiveOperationException absent) {
        throw new LinkageError(name, absent);
      }
    }

    static float call(MethodHandle method, float[] a, float[] b) {
      try {
        return (float) method.invokeExact(a, b);
      } catch (Throwable failure) {
        throw new IllegalStateException(failure);
      }
    }
  }

  private WideRows() {}

  static List<Row> all() {
    WideRows wide = new WideRows();
    for (String mode : List.of("", SIMD)) {
      if (Runtime.version().feature() >= 21) {
        wide.angle(16, mode, 4);
        wide.besideLucene(128, mode);
        wide.besideLucene(768, mode);
      }
      wide.besideEjml(768, mode);
      wide.searches(128, mode);
      wide.add(
          "wide: float[768] distance" + LEVEL_3 + mode,
          "by hand",
          Double.NaN,
          wide.floats,
          768,
          wide.floats::distance,
          (a, b) -> Math.sqrt(squares(a, b)));
    }
    return wide.rows;
  }

  private void besideLucene(int n, String mode) {
    String name = "wide: float[" + n + "] ";
    double target = mode.isEmpty() ? 1.3 : 2;
    add(
        name + "distance" + mode,
        "Lucene",
        target,
        floats,
        n,
        floats::distance,
        (a, b) -> Math.sqrt(Lucene.call(Lucene.SQUARES, a, b)));
    add(
        name + "dot" + mode,
        "Lucene",
        target,
        floats,
        n,
        floats::dot,
        (a, b) -> Lucene.call(Lucene.DOT, a, b));
    angle(n, mode, mode.isEmpty() ? Double.NaN : 4);
  }

  /** Lucene stops at the cosine, so only its answer takes the angle. */
  private void angle(int n, String mode, double target) {
    rows.add(
        new Row(
            "wide: float[" + n + "] angle" + mode,
            "Lucene's cosine",
            target,
            VECTORS,
            false,
            () -> each(floats, n, floats::angle, v -> v),
            () -> each(floats, n, (a, b) -> Lucene.call(Lucene.COSINE, a, b), Math::acos)));
  }

  private void besideEjml(int n, String mode) {
    String name = "wide: DMatrixRMaj(" + n + ") ";
    add(
        name + "distance" + mode,
        "EJML",
        Double.NaN,
        ejml,
        n,
        ejml::distance,
        SpecializedOps_DDRM::diffNormF_fast);
    add(
        name + "dot" + mode,
        "EJML",
        Double.NaN,
        ejml,
        n,
        ejml::dot,
        VectorVectorMult_DDRM::innerProd);
  }

  private void searches(int n, String mode) {
    Function<ToDoubleBiFunction<List<float[]>, float[]>, Supplier<Work>> on =
        search ->
            () -> {
              List<float[]> points = vectors(floats, MANY, n, 1);
              float[] query = vectors(floats, 1, n, 2).get(0);
              return () -> search.applyAsDouble(points, query);
            };
    Supplier<Work> scan =
        on.apply(
            (points, query) -> {
              double least = Double.POSITIVE_INFINITY;
              for (float[] point : points) {
                double squares = squares(point, query);
                least = squares < least ? squares : least;
              }
              return Math.sqrt(least);
            });
    String name = " of float[" + n + "], per point" + mode;
    rows.add(
        new Row(
            "wide: Bulk.distances" + name,
            "by hand",
            Double.NaN,
            MANY,
            false,
            on.apply((points, query) -> Bulk.distances(floats, points, floats, query)[7]),
            on.apply(
                (points, query) -> {
                  double[] distances = new double[points.size()];
                  Arrays.setAll(distances, i -> Math.sqrt(squares(points.get(i), query)));
                  return distances[7];
                })));
    rows.add(
        new Row(
            "wide: Bulk.nearest" + name,
            "by hand",
            Double.NaN,
            MANY,
            false,
            on.apply(
                (points, query) ->
                    floats.distance(
                        Bulk.nearest(floats, points, floats, query).orElseThrow(), query)),
            scan));
    rows.add(
        new Row(
            "wide: k-d tree nearest" + name,
            "a scan by hand",
            Double.NaN,
            MANY,
            false,
            () -> {
              KdTree<float[]> tree = KdTree.of(floats, vectors(floats, MANY, n, 1));
              return on.apply((points, query) -> tree.nearest(query, 1).get(0).distance()).get();
            },
            scan));
  }

  private static double squares(float[] a, float[] b) {
    float sum = 0;
    for (int axis = 0; axis < a.length; axis++) {
      sum += (a[axis] - b[axis]) * (a[axis] - b[axis]);
    }
    return sum;
  }

  private <T> void add(
      String name,
      String peer,
      double target,
      Space<T> space,
      int n,
      ToDoubleBiFunction<T, T> ours,
      ToDoubleBiFunction<T, T> theirs) {
    rows.add(
        new Row(
            name,
            peer,
            target,
            VECTORS,
            false,
            () -> each(space, n, ours, v -> v),
            () -> each(space, n, theirs, v -> v)));
  }

  /** They share a direction, as embeddings do. */
  private static <T> List<T> vectors(Space<T> space, int count, int n, long seed) {
    return Inputs.objects(
        Arrays.stream(Inputs.uniform(count, n, seed)).map(v -> v / 1000 + 0.5).toArray(),
        n,
        space::create);
  }

  private static <T> Work each(
      Space<T> space, int n, ToDoubleBiFunction<T, T> measure, DoubleUnaryOperator digest) {
    List<T> points = vectors(space, VECTORS, n, 1);
    T query = vectors(space, 1, n, 2).get(0);
    double[] results = new double[VECTORS];
    return Row.work(
        () -> {
          for (int i = 0; i < VECTORS; i++) {
            results[i] = measure.applyAsDouble(query, points.get(i));
          }
          return results;
        },
        all -> Arrays.stream(all).map(digest).sum());
  }
}

package io.vecbridge.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One piece of work, done by vecbridge and by a peer.
 *
 * @param target the greatest ratio of times that we accept, or NaN for a row that only informs
 * @param operations how many operations one run stands for
 * @param large whether it needs a large heap and long iterations
 */
record Row(
    String name,
    String peer,
    double target,
    int operations,
    boolean large,
    Supplier<Work> ours,
    Supplier<Work> theirs) {
  /** Work whose data is ready. Only {@link #run} is timed. */
  interface Work {
    double run();

    /** A digest of the results, which must be the same on both sides. */
    default double answer() {
      return run();
    }
  }

  /** Whether the peer is vecbridge on other input. */
  boolean isBesideOurs() {
    return peer.startsWith(GrowthRows.OWN);
  }

  /** Work that makes a result too large to digest within the timing. */
  static <R> Work work(Supplier<R> make, ToDoubleFunction<R> digest) {
    return new Work() {
      private @Nullable R result;

      @Override
      public double run() {
        result = make.get();
        return 0;
      }

      @Override
      public double answer() {
        run();
        return digest.applyAsDouble(requireNonNull(result));
      }
    };
  }

  static List<Row> all() {
    return Stream.of(
            NoSetUpRows.all(),
            PointRows.all(),
            WideRows.all(),
            ShapeRows.all(),
            MotionRows.all(),
            ConversionRows.all(),
            ConverterRows.all(),
            LookupRows.all(),
            BulkRows.all(),
            WriteRows.all(),
            GeometryRows.all(),
            PolygonRows.all(),
            TreeRows.all(),
            HullRows.all(),
            MeshRows.all(),
            SolidRows.all(),
            RayRows.all(),
            MovingRows.all(),
            ZoneRows.all(),
            GlobeRows.all(),
            SearchRows.all(),
            HardSearchRows.all(),
            GrowthRows.all(),
            ScaleRows.all())
        .flatMap(List::stream)
        .toList();
  }
}

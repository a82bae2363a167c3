package io.vecbridge.benchmarks;

import io.vecbridge.Affine;
import io.vecbridge.Packed;
import io.vecbridge.PointSequence;
import io.vecbridge.Space;
import io.vecbridge.algorithm.Bulk;
import io.vecbridge.benchmarks.Row.Work;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** A write to a million 3D points, beside a hand-written loop that needs no buffer. */
final class WriteRows {
  private static final Space<Vector3d> JOML = Space.of(Vector3d.class);

  private final List<Row> rows = new ArrayList<>();
  private final Matrix4d m = Inputs.motion();
  private final Affine map = Affine.from(m);
  private final Vector3d by = new Vector3d(0.5, -0.25, 1);

  private WriteRows() {}

  static List<Row> all() {
    WriteRows rows = new WriteRows();
    rows.doubles();
    rows.floats();
    rows.lists();
    return rows.rows;
  }

  private void doubles() {
    Function<double[], PointSequence> view = a -> Packed.of(a).interleaved(3);
    add(
        "transform, packed doubles",
        1.3,
        WriteRows::uniform,
        view,
        points -> Bulk.transform(points, map),
        a -> {
          for (int i = 0; i < a.length; i += 3) {
            double x = a[i];
            double y = a[i + 1];
            double z = a[i + 2];
            a[i] = imageX(x, y, z);
            a[i + 1] = imageY(x, y, z);
            a[i + 2] = imageZ(x, y, z);
          }
        });
    add(
        "translate, packed doubles",
        1.3,
        WriteRows::uniform,
        view,
        points -> Bulk.translate(points, JOML, by),
        a -> {
          for (int i = 0; i < a.length; i += 3) {
            a[i] += by.x;
            a[i + 1] += by.y;
            a[i + 2] += by.z;
          }
        });
    add(
        "transform, an array of doubles per axis",
        Double.NaN,
        () ->
            IntStream.range(0, 3)
                .mapToObj(axis -> Inputs.uniform(Inputs.MILLION, 1, axis))
                .toArray(double[][]::new),
        a -> Packed.perAxis(Packed.of(a[0]), Packed.of(a[1]), Packed.of(a[2])),
        points -> Bulk.transform(points, map),
        a -> {
          double[] xs = a[0];
          double[] ys = a[1];
          double[] zs = a[2];
          for (int i = 0; i < xs.length; i++) {
            double x = xs[i];
            double y = ys[i];
            double z = zs[i];
            xs[i] = imageX(x, y, z);
            ys[i] = imageY(x, y, z);
            zs[i] = imageZ(x, y, z);
          }
        });
    copy(
        "copy, packed doubles",
        1.3,
        WriteRows::uniform,
        view,
        WriteRows::blank,
        view,
        (from, to) -> System.arraycopy(from, 0, to, 0, to.length));
    copy(
        "copy, packed doubles to floats",
        1.3,
        WriteRows::uniform,
        view,
        () -> new float[3 * Inputs.MILLION],
        a -> Packed.of(a).interleaved(3),
        (from, to) -> {
          for (int i = 0; i < to.length; i++) {
            to[i] = (float) from[i];
          }
        });
  }

  private void floats() {
    Function<float[], PointSequence> view = a -> Packed.of(a).interleaved(3);
    add(
        "transform, packed floats",
        1.3,
        WriteRows::uniformFloats,
        view,
        points -> Bulk.transform(points, map),
        a -> {
          for (int i = 0; i < a.length; i += 3) {
            double x = a[i];
            double y = a[i + 1];
            double z = a[i + 2];
            a[i] = (float) imageX(x, y, z);
            a[i + 1] = (float) imageY(x, y, z);
            a[i + 2] = (float) imageZ(x, y, z);
          }
        });
    add(
        "translate, packed floats",
        1.3,
        WriteRows::uniformFloats,
        view,
        points -> Bulk.translate(points, JOML, by),
        a -> {
          float x = (float) by.x;
          float y = (float) by.y;
          float z = (float) by.z;
          for (int i = 0; i < a.length; i += 3) {
            a[i] += x;
            a[i + 1] += y;
            a[i + 2] += z;
          }
        });
    add(
        "transform, direct FloatBuffer",
        1.3,
        () ->
            ByteBuffer.allocateDirect(12 * Inputs.MILLION)
                .order(ByteOrder.nativeOrder())
                .asFloatBuffer()
                .put(0, uniformFloats()),
        a -> Packed.of(a).interleaved(3),
        points -> Bulk.transform(points, map),
        a -> {
          for (int i = 0; i < a.limit(); i += 3) {
            double x = a.get(i);
            double y = a.get(i + 1);
            double z = a.get(i + 2);
            a.put(i, (float) imageX(x, y, z))
                .put(i + 1, (float) imageY(x, y, z))
                .put(i + 2, (float) imageZ(x, y, z));
          }
        });
  }

  private void lists() {
    Supplier<List<Vector3d>> list = () -> Inputs.objects(uniform(), 3, Vector3d::new);
    add(
        "transform, list",
        2.5,
        list,
        JOML::sequence,
        points -> Bulk.transform(points, map),
        points -> {
          for (Vector3d point : points) {
            m.transformPosition(point);
          }
        });
    add(
        "translate, list",
        2.5,
        list,
        JOML::sequence,
        points -> Bulk.translate(points, JOML, by),
        points -> {
          for (Vector3d point : points) {
            point.add(by);
          }
        });
    Function<double[], PointSequence> view = a -> Packed.of(a).interleaved(3);
    copy(
        "copy, list to packed",
        2.5,
        list,
        JOML::sequence,
        WriteRows::blank,
        view,
        (from, to) -> {
          for (int i = 0; i < from.size(); i++) {
            Vector3d point = from.get(i);
            to[3 * i] = point.x;
            to[3 * i + 1] = point.y;
            to[3 * i + 2] = point.z;
          }
        });
    copy(
        "copy, packed to list",
        2.5,
        WriteRows::uniform,
        view,
        () -> Inputs.objects(blank(), 3, Vector3d::new),
        JOML::sequence,
        (from, to) -> {
          for (int i = 0; i < to.size(); i++) {
            to.get(i).set(from[3 * i], from[3 * i + 1], from[3 * i + 2]);
          }
        });
  }

  private double imageX(double x, double y, double z) {
    return m.m00() * x + m.m10() * y + m.m20() * z + m.m30();
  }

  private double imageY(double x, double y, double z) {
    return m.m01() * x + m.m11() * y + m.m21() * z + m.m31();
  }

  private double imageZ(double x, double y, double z) {
    return m.m02() * x + m.m12() * y + m.m22() * z + m.m32();
  }

  private static double[] uniform() {
    return Inputs.uniform(Inputs.MILLION, 3, 1);
  }

  private static double[] blank() {
    return new double[3 * Inputs.MILLION];
  }

  private static float[] uniformFloats() {
    double[] doubles = uniform();
    float[] floats = new float[doubles.length];
    for (int i = 0; i < floats.length; i++) {
      floats[i] = (float) doubles[i];
    }
    return floats;
  }

  /** Making the sequence is part of our time. */
  private <C> void add(
      String name,
      double target,
      Supplier<C> input,
      Function<C, PointSequence> view,
      Consumer<PointSequence> ours,
      Consumer<C> theirs) {
    rows.add(
        new Row(
            name,
            "by hand",
            target,
            1,
            true,
            () -> writing(input.get(), view, points -> ours.accept(view.apply(points))),
            () -> writing(input.get(), view, theirs)));
  }

  private <S, C> void copy(
      String name,
      double target,
      Supplier<S> source,
      Function<S, PointSequence> sourceView,
      Supplier<C> blank,
      Function<C, PointSequence> view,
      BiConsumer<S, C> theirs) {
    Function<BiConsumer<S, C>, Work> work =
        copy -> {
          S from = source.get();
          return writing(blank.get(), view, to -> copy.accept(from, to));
        };
    rows.add(
        new Row(
            name,
            "by hand",
            target,
            1,
            true,
            () -> work.apply((from, to) -> Bulk.copy(sourceView.apply(from), view.apply(to))),
            () -> work.apply(theirs)));
  }

  private static <C> Work writing(C container, Function<C, PointSequence> view, Consumer<C> write) {
    return Row.work(
        () -> {
          write.accept(container);
          return container;
        },
        written -> Arrays.stream(Bulk.distances(view.apply(written), JOML, new Vector3d())).sum());
  }
}

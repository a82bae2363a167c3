package io.vecbridge;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.points;

import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.LinkedList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The same points in every kind of container. */
public final class Storages {
  private Storages() {}

  /** Returns writable sequences of points whose coordinates are small integers. */
  @SuppressWarnings("JdkObsolete")
  public static List<PointSequence> holding(int n, double[] all) {
    int size = all.length / n;
    List<PointSequence> sequences =
        new ArrayList<>(
            List.of(
                Packed.of(new double[all.length]).interleaved(n),
                Packed.of(new float[all.length]).interleaved(n),
                Packed.of(new int[all.length]).interleaved(n),
                Packed.of(new short[all.length]).interleaved(n),
                Packed.of(DoubleBuffer.allocate(3 + size * (n + 2)).position(2))
                    .interleaved(n, 1, n + 2, size),
                Packed.of(FloatBuffer.allocate(3 + size * (n + 1)).position(1))
                    .interleaved(n, 2, n + 1, size),
                Packed.of(ByteBuffer.allocateDirect(4 * all.length).asFloatBuffer()).interleaved(n),
                Packed.of(ByteBuffer.allocate(8 * all.length).asDoubleBuffer()).interleaved(n),
                Packed.of(ByteBuffer.allocate(4 * all.length), Scalar.FLOAT).interleaved(n),
                Packed.of(ByteBuffer.allocate(8 * all.length), Scalar.LONG).interleaved(n),
                Packed.perAxis(
                    IntStream.range(0, n)
                        .mapToObj(
                            axis ->
                                axis % 2 == 0
                                    ? Packed.of(new double[size])
                                    : Packed.of(new float[size]))
                        .toArray(Packed[]::new)),
                Packed.of(new double[all.length]).interleaved(n).withRounding(RoundingMode.FLOOR),
                D.sequence(new ArrayList<>(points(n, all))),
                D.sequence(new LinkedList<>(points(n, all))),
                Space.of(int[].class)
                    .sequence(Stream.generate(() -> new int[n]).limit(size).toList()),
                Space.of(long[].class)
                    .sequence(Stream.generate(() -> new long[n]).limit(size).toList())));
    for (PointSequence sequence : sequences) {
      for (int at = 0; at < all.length; at++) {
        sequence.set(at / n, at % n, all[at]);
      }
    }
    return sequences;
  }

  public static double[] contents(PointSequence sequence) {
    int n = sequence.dimension();
    return IntStream.range(0, sequence.size() * n)
        .mapToDouble(at -> sequence.get(at / n, at % n))
        .toArray();
  }
}

package io.vecbridge.algorithm;

import io.vecbridge.Packed;
import io.vecbridge.PointSequence;
import io.vecbridge.internal.kernel.PointCode;
import io.vecbridge.internal.kernel.PointMap;
import io.vecbridge.internal.read.Blocks;
import io.vecbridge.internal.read.Snapshot;
import io.vecbridge.internal.sequence.Chunks;
import io.vecbridge.internal.sequence.ListSequence;
import io.vecbridge.internal.sequence.PackedRunner;
import io.vecbridge.internal.sequence.PackedSequence;
import io.vecbridge.internal.sequence.RoundingSequence;
import io.vecbridge.internal.transform.Identity;

/** Chooses how to write to all points of a sequence: straight through where that is safe. */
final class BulkWrite {
  /** Points per call of a loop. Short calls let the JIT compile it as a whole method. */
  private static final int STEP = 4096;

  private BulkWrite() {}

  /** Replaces each point by its image. */
  static void transform(PointSequence sequence, PointMap map) {
    PointSequence points = resolved(sequence, map.dimension);
    if (points instanceof ListSequence<?> list) {
      list.write(Blocks.of(list).toChunks(), map, true);
    } else if (points instanceof PackedSequence packed && packed.isSafeToWrite()) {
      map(packed, map, packed);
    } else {
      double[] all = Snapshot.of(Blocks.of(points)).coordinates;
      if (all.length > 0) {
        PackedSequence buffer = packed(all, map.dimension);
        map(buffer, map, buffer);
      }
      points.setAll(all);
    }
  }

  private static void map(PackedSequence points, PointMap map, PackedSequence target) {
    if (points.dimension() > PointCode.NARROW) {
      mapWide(points, map, target);
      return;
    }
    PackedRunner runner = PackedRunner.of(points, map, target);
    for (int from = 0, count; from < points.size(); from += count) {
      count = Math.min(STEP, points.size() - from);
      runner.map(points, from, from + count, map, target);
    }
  }

  private static void mapWide(PackedSequence points, PointMap map, PackedSequence target) {
    Blocks blocks = Blocks.of(points);
    double[] point = new double[points.dimension()];
    for (int index = 0; blocks.nextPoint(point, 0); index++) {
      for (int axis = 0; axis < point.length; axis++) {
        target.set(index, axis, map.image(axis, point));
      }
    }
  }

  /** Copies from a sequence, without a buffer if that is safe. */
  static void copy(PointSequence source, PointSequence target) {
    if (resolved(source, source.dimension()) instanceof PackedSequence from
        && resolved(target, source.dimension()) instanceof PackedSequence to
        && from.size() == to.size()
        && from.dimension() == to.dimension()) {
      if (to.isSafeToWrite() && from.isSafeToReadBeside(to)) {
        copyStraight(from, to);
        return;
      } else if (from.copyArrayTo(to)) {
        return;
      }
    }
    copy(Blocks.of(source), target);
  }

  private static void copyStraight(PackedSequence source, PackedSequence target) {
    if (!source.copyArrayTo(target)) {
      map(source, new Identity(source.dimension()), target);
    }
  }

  /** Reads all points before it writes any. */
  static void copy(Blocks blocks, PointSequence sequence) {
    PointSequence target = resolved(sequence, blocks.dimension());
    if (target instanceof ListSequence<?> list) {
      Chunks source = blocks.toChunks();
      requireFit(blocks, source.size(), target);
      list.write(source, new Identity(source.dimension), false);
    } else if (target instanceof PackedSequence packed && packed.isSafeToWrite()) {
      Chunks source = blocks.toChunks();
      requireFit(blocks, source.size(), target);
      for (int chunk = 0; chunk < source.arrays.size(); chunk++) {
        double[] array = source.arrays.get(chunk);
        copyStraight(
            packed(array, source.dimension),
            packed.slice(chunk * source.pointsEach, array.length / source.dimension));
      }
    } else {
      Snapshot source = Snapshot.of(blocks);
      requireFit(blocks, source.size, target);
      target.setAll(source.coordinates);
    }
  }

  private static void requireFit(Blocks blocks, long size, PointSequence target) {
    if (size != target.size()) {
      throw new IllegalArgumentException(
          "Sizes differ: the source has " + size + " points and the target " + target.size());
    }
    if (blocks.dimension() <= target.dimension()
        || !(target instanceof ListSequence<?> list && list.canGrow(blocks.dimension()))) {
      blocks.requireDimension("the target", target.dimension());
    }
  }

  private static PackedSequence packed(double[] coordinates, int dimension) {
    return (PackedSequence) Packed.of(coordinates).interleaved(dimension);
  }

  private static PointSequence resolved(PointSequence points, int dimension) {
    return RoundingSequence.unlessNeeded(points).forBulk(dimension);
  }
}

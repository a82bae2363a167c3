package io.vecbridge.geodesy.internal.ring;

import io.vecbridge.geodesy.internal.Surface;
import io.vecbridge.index.RegionIndex;
import io.vecbridge.shape.Box;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rings of a polygon, which combine by the even-odd rule. Its fields are plain, as for a {@link
 * Loop}.
 */
public final class Loops {
  /** Up to so many are gone through one by one. */
  private static final int FEW = 6;

  public final Loop[] all;

  /** Threads may race to fill it, and any copy will do. */
  private transient @Nullable RegionIndex<Integer> index;

  public Loops(List<Loop> loops) {
    all = loops.toArray(new Loop[0]);
  }

  /**
   * The numbers of those that may have a point of the map on their smaller side, or on themselves.
   */
  List<Integer> around(double[] point) {
    RegionIndex<Integer> known = index;
    if (known == null) {
      known =
          RegionIndex.of(
              IntStream.range(0, all.length).boxed().toList(), loop -> new Bounds(all[loop]));
      index = known;
    }
    return known.containing(Surface.VECTORS, point);
  }

  /** Returns 1 within an odd number of them, 0 within an even number, or {@link RingArcs#ON}. */
  public int side(double[] point) {
    List<Integer> near = all.length > FEW ? around(point) : null;
    int odd = 0;
    for (int i = 0, count = near != null ? near.size() : all.length; i < count; i++) {
      int side = all[near != null ? near.get(i) : i].side(point);
      if (side == RingArcs.ON) {
        return side;
      }
      odd ^= side;
    }
    return odd;
  }

  private record Bounds(Loop loop) implements MapRegion {
    @Override
    public List<Box> boxes() {
      return loop.boxes();
    }

    @Override
    public boolean holds(double[] point) {
      return true;
    }
  }
}

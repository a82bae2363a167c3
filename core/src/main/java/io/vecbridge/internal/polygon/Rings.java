package io.vecbridge.internal.polygon;

import io.vecbridge.Packed;
import io.vecbridge.PointSequence;
import io.vecbridge.internal.read.Blocks;
import io.vecbridge.internal.read.Snapshot;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The vertices of a polygon: closed rings, one after the other in one array. */
public final class Rings {
  public static final String NAME = "a polygon";

  public final double[] xy;

  /** Where each edge starts in {@link #xy}. Its end follows directly. */
  public final int[] edges;

  /** Where each ring starts in {@link #xy}, and where the last one ends. */
  private final int[] starts;

  /**
   * Which rings are the outline of a part. The holes of a part follow its outline. Kryo copies this
   * field, and would lose the bits of a BitSet.
   */
  private final boolean[] outlines;

  /** Takes parts of rings of x, y pairs; each ring closed, and of at least two vertices. */
  public Rings(List<List<double[]>> parts) {
    List<double[]> rings = new ArrayList<>();
    outlines = new boolean[parts.stream().mapToInt(List::size).sum()];
    for (List<double[]> part : parts) {
      outlines[rings.size()] = true;
      rings.addAll(part);
    }
    starts = new int[rings.size() + 1];
    for (int ring = 0; ring < rings.size(); ring++) {
      starts[ring + 1] = Math.addExact(starts[ring], rings.get(ring).length);
    }
    xy = new double[starts[rings.size()]];
    edges = new int[xy.length / 2 - rings.size()];
    for (int ring = 0, edge = 0; ring < rings.size(); ring++) {
      System.arraycopy(rings.get(ring), 0, xy, starts[ring], rings.get(ring).length);
      for (int at = start(ring); at < closing(ring); at += 2) {
        edges[edge++] = at;
      }
    }
  }

  /** Reads and checks a part: its outline, then its holes. */
  public static List<double[]> part(List<Blocks> rings) {
    List<double[]> part = new ArrayList<>();
    for (Blocks ring : rings) {
      try {
        part.add(
            closed(
                Snapshot.finite(ring.requireSome("ring").requireDimension(NAME, 2)).coordinates));
      } catch (IllegalArgumentException e) {
        throw part.isEmpty()
            ? e
            : new IllegalArgumentException(
                "In hole " + (part.size() - 1) + ": " + e.getMessage(), e);
      }
    }
    return part;
  }

  private static double[] closed(double[] ring) {
    int n = ring.length;
    if (n > 2 && ring[0] == ring[n - 2] && ring[1] == ring[n - 1]) {
      return ring;
    }
    double[] closed = Arrays.copyOf(ring, n + 2);
    System.arraycopy(ring, 0, closed, n, 2);
    return closed;
  }

  /** A copy in the form that the constructor takes. */
  public List<List<double[]>> parts() {
    List<List<double[]>> parts = new ArrayList<>();
    for (int ring = 0; ring < count(); ring++) {
      if (isOutline(ring)) {
        parts.add(new ArrayList<>());
      }
      parts.get(parts.size() - 1).add(Arrays.copyOfRange(xy, starts[ring], starts[ring + 1]));
    }
    return parts;
  }

  public int count() {
    return starts.length - 1;
  }

  public boolean isOutline(int ring) {
    return outlines[ring];
  }

  public int start(int ring) {
    return starts[ring];
  }

  /** Where the vertex lies that repeats the ring's first. */
  public int closing(int ring) {
    return starts[ring + 1] - 2;
  }

  /** A read-only view of a ring, without the closing vertex. */
  public PointSequence open(int ring) {
    return Packed.of(
            DoubleBuffer.wrap(xy, start(ring), closing(ring) - start(ring)).asReadOnlyBuffer())
        .interleaved(2);
  }
}

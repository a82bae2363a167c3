package io.vecbridge.geodesy.internal.ring;

import io.vecbridge.geodesy.internal.Surface;
import io.vecbridge.geodesy.internal.path.Arc;
import io.vecbridge.geodesy.internal.search.ArcIndex;
import java.util.Arrays;

/** The edges of some rings, numbered through. */
public final class Edges {
  private final Loop[] loops;
  private final Surface surface;

  /** The number of each ring's first edge, and then how many there are. */
  private final int[] firsts;

  public Edges(Loop[] loops, Surface surface) {
    this.loops = loops;
    this.surface = surface;
    firsts = new int[loops.length + 1];
    for (int loop = 0; loop < loops.length; loop++) {
      firsts[loop + 1] = Math.addExact(firsts[loop], loops[loop].size());
    }
  }

  public int count() {
    return firsts[loops.length];
  }

  public Arc arc(int edge) {
    int found = Arrays.binarySearch(firsts, edge);
    int loop = found >= 0 ? found : -found - 2;
    return new Arc.GreatCircle(
        surface,
        loops[loop].vertex(edge - firsts[loop]),
        loops[loop].vertex(edge - firsts[loop] + 1));
  }

  /** Enters them in an index, with numbers from {@code first} on. */
  public void addTo(ArcIndex.Builder index, int first) {
    for (int loop = 0; loop < loops.length; loop++) {
      index.addRing(
          first + firsts[loop], loops[loop].size(), loops[loop]::vertex, loops[loop].boxes());
    }
  }
}

package io.vecbridge.geodesy;

import static io.vecbridge.geodesy.internal.Surface.VECTORS;

import io.vecbridge.geodesy.internal.Surface;
import io.vecbridge.geodesy.internal.path.Arc;
import io.vecbridge.geodesy.internal.ring.Loop;
import io.vecbridge.index.Neighbor;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the nearest edge of some rings. An index of positions along the edges gives the candidates.
 */
final class NearestEdge {
  private final Surface surface;
  private final Loop[] loops;
  private final GlobeIndex<LonLat> samples;

  /** Per sample its loop, and then its edge. */
  private final int[] owners;

  /** No point of an edge is farther than this from one of its samples. */
  private final double spacing;

  NearestEdge(Loop[] loops, Surface surface) {
    this.surface = surface;
    this.loops = loops;
    // Steps of the mean length take at most twice as many samples as there are edges.
    double step =
        Stream.of(loops)
                .flatMapToDouble(
                    loop ->
                        IntStream.range(0, loop.size())
                            .mapToDouble(edge -> VECTORS.angle(loop.up(edge), loop.up(edge + 1))))
                .average()
                .orElseThrow()
            + 1e-15;
    spacing = step / 2 * surface.flattest() + surface.noise();
    List<LonLat> points = new ArrayList<>();
    IntStream.Builder numbers = IntStream.builder();
    for (int loop = 0; loop < loops.length; loop++) {
      for (int edge = 0; edge < loops[loop].size(); edge++) {
        Arc.GreatCircle course = course(loop, edge);
        int count = 1 + (int) (course.angle / step);
        for (int i = 0; i < count; i++) {
          points.add(Surface.below(course.up((i + 0.5) / count)));
          numbers.add(loop).add(edge);
        }
      }
    }
    samples = Globe.ofPositions(surface.geodesic).index(points);
    owners = numbers.build().toArray();
  }

  private Arc.GreatCircle course(int loop, int edge) {
    return new Arc.GreatCircle(surface, loops[loop].vertex(edge), loops[loop].vertex(edge + 1));
  }

  double distance(LonLat query) {
    double[] point = surface.inSpace(Surface.up(query.longitude(), query.latitude()));
    int first = 2 * samples.nearest(query).orElseThrow().index();
    double best = course(owners[first], owners[first + 1]).closest(query).distance();
    Set<Long> measured = new HashSet<>(Set.of(key(first)));
    for (Neighbor<LonLat> sample : samples.withinDistance(query, best + spacing)) {
      int at = 2 * sample.index();
      if (sample.distance() <= best + spacing && measured.add(key(at))) {
        Arc.GreatCircle course = course(owners[at], owners[at + 1]);
        if (surface.leastLength(course.leastChord(point)) <= best + surface.noise()) {
          best = Math.min(best, course.closest(query).distance());
        }
      }
    }
    return best;
  }

  private long key(int at) {
    return ((long) owners[at] << 32) | owners[at + 1];
  }
}

package io.vecbridge.geodesy;

import static io.vecbridge.geodesy.Surface.VECTORS;

import io.vecbridge.Packed;
import io.vecbridge.index.KdSearch;
import io.vecbridge.index.KdTree;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the nearest edge of some rings. A k-d tree of points in space along the edges gives the
 * candidates.
 */
final class Shore {
  private final Surface surface;
  private final Loop[] loops;
  private final KdTree<double[]> samples;

  /** Per sample its loop, and then its edge. */
  private final int[] owners;

  /** No point of an edge is farther than this from one of its samples. */
  private final double spacing;

  Shore(Loop[] loops, Surface surface) {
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
    DoubleStream.Builder points = DoubleStream.builder();
    IntStream.Builder numbers = IntStream.builder();
    for (int loop = 0; loop < loops.length; loop++) {
      for (int edge = 0; edge < loops[loop].size(); edge++) {
        Course.GreatCircle course = course(loop, edge);
        int count = 1 + (int) (course.angle / step);
        for (int i = 0; i < count; i++) {
          Arrays.stream(surface.inSpace(course.up((i + 0.5) / count))).forEach(points);
          numbers.add(loop).add(edge);
        }
      }
    }
    samples = KdTree.of(Packed.of(points.build().toArray()).interleaved(3));
    owners = numbers.build().toArray();
  }

  private Course.GreatCircle course(int loop, int edge) {
    return new Course.GreatCircle(surface, loops[loop].vertex(edge), loops[loop].vertex(edge + 1));
  }

  double distance(LonLat query) {
    double[] point = surface.inSpace(Surface.up(query.longitude(), query.latitude()));
    KdSearch<double[]> search = samples.newSearch();
    search.nearest(VECTORS, point, 1);
    int first = 2 * search.index(0);
    double best = course(owners[first], owners[first + 1]).closest(query).distance();
    Set<Long> measured = new HashSet<>(Set.of(key(first)));
    int found = search.withinDistance(VECTORS, point, surface.greatestChord(best) + spacing);
    for (int rank = 0;
        rank < found && search.distance(rank) <= surface.greatestChord(best) + spacing;
        rank++) {
      int at = 2 * search.index(rank);
      if (measured.add(key(at))) {
        Course.GreatCircle course = course(owners[at], owners[at + 1]);
        if (course.leastChord(point) <= surface.greatestChord(best)) {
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

package io.vecbridge.internal.tree;

import static io.vecbridge.Oracle.hardPoints;
import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;

import io.vecbridge.shape.Box;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BoxTreeTest {
  /**
   * Grids, equal items, and sizes that double from item to item, which would make a list of the
   * tree.
   */
  @Test
  void findsWhatAScanFinds() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      int count = trial < 12 ? trial : random.nextInt(1000);
      Supplier<double[]> source =
          trial % 3 > 0
              ? hardPoints(random, 3)
              : () -> p(Math.scalb(1.0, random.nextInt(-1000, 1000)), 0, 0);
      List<Box> boxes =
          Stream.generate(source)
              .limit(count)
              .map(corner -> Box.of(corner, random.nextInt(9) == 0 ? source.get() : corner))
              .toList();
      int leafSize = 1 + trial % 7;
      BoxTree tree =
          BoxTree.of(
              count,
              leafSize,
              (item, box) ->
                  Arrays.setAll(
                      box, i -> i < 3 ? boxes.get(item).min(i) : boxes.get(item).max(i - 3)));
      assertThat(tree.links.length).isLessThanOrEqualTo(Math.max(2, 4 * count / leafSize));
      double[] q = source.get();
      List<Integer> found = new ArrayList<>();
      for (int slot = tree.nextLeaf(0, q[0], q[1], q[2], q[0], q[1], q[2]);
          slot >= 0;
          slot = tree.nextLeaf(tree.after(slot), q[0], q[1], q[2], q[0], q[1], q[2])) {
        Arrays.stream(tree.items, BoxTree.start(tree.links[slot]), BoxTree.end(tree.links[slot]))
            .filter(item -> boxes.get(item).contains(q))
            .forEach(found::add);
      }
      assertThat(found.stream().sorted().toList())
          .isEqualTo(
              IntStream.range(0, count)
                  .filter(item -> boxes.get(item).contains(q))
                  .boxed()
                  .toList());
    }
  }
}

package io.vecbridge.index;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.allocatedBy;
import static io.vecbridge.Oracle.hardPoints;
import static io.vecbridge.Oracle.p;
import static io.vecbridge.Oracle.points;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vecbridge.internal.kd.MovingPoints;
import io.vecbridge.shape.Box;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MovingIndexTest {
  /** An index, and beside it a list of its objects and of where it last saw them. */
  private static final class Trial {
    final MovingIndex<double[]> index = MovingIndex.of(D);
    final KdSearch<double[]> search = index.newSearch();
    final List<double[]> objects = new ArrayList<>();
    final List<double[]> seen = new ArrayList<>();
    final Random random;
    final int n;
    final int kind;
    final Supplier<double[]> hard;
    double time;

    Trial(int seed) {
      random = new Random(seed);
      n = new int[] {2, 3, 2, 3, 1, 5, 2}[seed % 7];
      kind = seed % 6;
      hard = hardPoints(random, n);
    }

    /**
     * Uniform; piles; a drifting swarm; a pile with outliers at all scales; hard numbers; a line in
     * order.
     */
    double[] position() {
      return switch (kind) {
        case 0 -> random.doubles(n).toArray();
        case 1 ->
            random
                .ints(n, 0, 2)
                .mapToDouble(v -> random.nextInt(40) == 0 ? random.nextDouble() : v)
                .toArray();
        case 2 -> random.doubles(n).map(v -> v + time / 300).toArray();
        case 3 ->
            random.nextInt(3) > 0
                ? new double[n]
                : random
                    .doubles(n, -1, 1)
                    .map(v -> Math.scalb(v, random.nextInt(-500, 500)))
                    .toArray();
        case 4 -> hard.get();
        default -> DoubleStream.generate(() -> time).limit(n).toArray();
      };
    }

    void step(int wanted) {
      time++;
      int i =
          objects.isEmpty()
              ? -1
              : random.nextInt(random.nextBoolean() ? objects.size() : Math.min(objects.size(), 5));
      int choice = random.nextInt(2000);
      if (i < 0 || (choice < 1000 && objects.size() < wanted)) {
        objects.add(position());
        seen.add(objects.get(objects.size() - 1).clone());
        assertThat(index.add(objects.get(objects.size() - 1))).isTrue();
      } else if (choice < 1000) {
        // It moves unreported, even to no position at all.
        objects.get(i)[0] = Double.NaN;
        assertThat(index.remove(objects.get(i))).isTrue();
        assertThat(index.contains(objects.remove(i))).isFalse();
        seen.remove(i);
      } else if (choice < 1800) {
        D.lerp(objects.get(i), position(), choice < 1400 ? 1 : 0.01, objects.get(i));
        index.update(objects.get(i));
        seen.set(i, objects.get(i).clone());
      } else if (choice < 1998) {
        seen.set(i, position());
        index.replace(objects.set(i, seen.get(i).clone()), objects.get(i));
      } else {
        objects.forEach(point -> D.assign(point, position()));
        index.updateAll();
        IntStream.range(0, seen.size()).forEach(k -> seen.set(k, objects.get(k).clone()));
      }
    }

    void check() {
      double[] q = position();
      double[] distances = seen.stream().mapToDouble(point -> D.distance(point, q)).toArray();
      List<Neighbor<double[]>> all =
          IntStream.range(0, seen.size())
              .mapToObj(i -> new Neighbor<>(objects.get(i), i, distances[i]))
              .sorted(Comparator.comparingDouble(Neighbor::distance))
              .toList();
      int k = Math.min(all.size(), random.nextInt(1, 12));
      assertThat(index.nearest(q, k)).isEqualTo(all.subList(0, k));
      assertThat(search.nearest(D, q, k, point -> point[0] != q[0]))
          .isEqualTo(Math.min(k, all.stream().filter(each -> each.point()[0] != q[0]).count()));
      double radius = k == 0 ? 1 : all.get(k - 1).distance();
      assertThat(index.withinDistance(q, radius))
          .isEqualTo(all.stream().filter(each -> each.distance() <= radius).toList());
      Box box = Box.of(q, position());
      assertThat(index.within(box))
          .isEqualTo(
              IntStream.range(0, seen.size())
                  .filter(i -> box.contains(D, seen.get(i)))
                  .mapToObj(objects::get)
                  .toList());
      if (objects.size() < 150) {
        PairsTest.agreeWithAScan(index, objects, radius);
        assertThat(index.points()).isEqualTo(objects);
      }
    }
  }

  @Test
  void longSequencesOfChangesAgreeWithAScan() {
    for (int seed = 0; seed < 21; seed++) {
      Trial trial = new Trial(seed);
      for (int wanted : new int[] {60, 900, 0, 140}) {
        for (int step = 0; step < 2500; step++) {
          trial.step(wanted);
          if (trial.random.nextInt(seed % 5 == 0 ? 200 : 25) == 0) {
            trial.check();
          }
        }
      }
    }
  }

  /** A search after each change keeps the tree following. */
  @Test
  void theTreeStaysShallowAndSmallWhileASwarmDriftsOrLeavesAPile() {
    for (boolean pile : new boolean[] {false, true}) {
      MovingPoints<double[]> moving = new MovingPoints<>(D);
      KdSearch<double[]> search = new KdSearch<>(moving);
      Random random = new Random(1);
      long leaves = 0;
      for (int i = 0; i < 60_000; i++) {
        double[] point =
            pile && (i < 5000 || i % 2 == 0)
                ? p(0, 0)
                : pile ? random.doubles(2, -1, 1).toArray() : p(i, random.nextInt(50));
        if (i < 5000) {
          moving.add(point);
        } else {
          moving.move(i % 5000, point);
        }
        search.nearest(D, pile ? point : p(i - 10_000, 0), 1);
        leaves += search.traversal.leaves;
        assertThat(moving.tree().depth()).isLessThan(45);
      }
      assertThat(leaves / 60_000.0).isLessThan(5);
      assertThat(moving.tree().indices().length).isLessThan(12 * 5000);
      while (moving.size() > 10) {
        moving.remove(
            IntStream.iterate(moving.places() - 1, place -> place - 1)
                .filter(place -> moving.identities.objects.get(place) != null)
                .findFirst()
                .orElseThrow());
      }
      assertThat(moving.tree().indices().length + moving.coordinates().length + moving.places())
          .isLessThan(600);
    }
  }

  @Test
  void aRefusedChangeLeavesAllAsItWas() {
    MovingIndex<double[]> index = MovingIndex.of(D);
    double[] a = p(0, 0);
    double[] b = p(3, 4);
    Stream.of(a, b).forEach(index::add);
    assertThat(index.add(a)).isFalse();
    assertThat(index.remove(p(0, 0))).isFalse();
    a[0] = 9;
    b[1] = Double.NaN;
    assertThatThrownBy(index::updateAll)
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("index 1 is not finite");
    assertThatThrownBy(() -> index.update(b)).hasMessageContaining("not finite");
    assertThatThrownBy(() -> index.add(b.clone())).hasMessageContaining("not finite");
    assertThatThrownBy(() -> index.replace(a, b.clone())).hasMessageContaining("not finite");
    assertThatThrownBy(() -> index.replace(a, b)).hasMessageContaining("already");
    assertThatThrownBy(() -> index.add(p(1, 2, 3))).hasMessageContaining("Dimensions differ");
    assertThatThrownBy(() -> index.update(a.clone())).hasMessageContaining("identity");
    assertThat(index.nearest(p(0, 0), 5))
        .containsExactly(new Neighbor<>(a, 0, 0), new Neighbor<>(b, 1, 5));
    Stream.of(a, b).forEach(index::remove);
    index.add(p(1, 2, 2));
    assertThat(index.nearest(p(0, 0, 0)).orElseThrow().distance()).isEqualTo(3);
  }

  @Test
  void aChangeDuringACallbackFailsAndOneAfterASearchDoesNotDisturbIt() {
    MovingIndex<double[]> index = MovingIndex.of(D);
    List<double[]> all = points(2, new Random(1).doubles(200).toArray());
    all.forEach(index::add);
    for (Consumer<double[]> change :
        List.<Consumer<double[]>>of(
            index::remove,
            index::update,
            point -> index.add(point.clone()),
            point -> index.replace(point, point),
            point -> index.updateAll())) {
      assertThatThrownBy(() -> index.forEachPair(1, (a, b) -> change.accept(a)))
          .isInstanceOf(ConcurrentModificationException.class);
      assertThatThrownBy(
              () ->
                  index.nearest(
                      p(0, 0),
                      point -> {
                        change.accept(point);
                        return true;
                      }))
          .isInstanceOf(ConcurrentModificationException.class);
    }
    int[] nested = {0, 0};
    index.forEachPair(
        0.05,
        (a, b) -> {
          nested[0]++;
          index.forEachPair(0.05, (c, d) -> nested[1]++);
        });
    assertThat(nested[1]).isPositive().isEqualTo(nested[0] * nested[0]);
    KdSearch<double[]> search = index.newSearch();
    for (int rank = 0, found = search.withinDistance(D, p(0, 0), 2); rank < found; rank++) {
      assertThat(search.point(rank)).isSameAs(all.get(search.index(rank)));
      index.remove(search.point(rank));
    }
    assertThat(index.size()).isZero();
    assertThat(index.nearest(p(0, 0))).isEmpty();
  }

  @Test
  void threadsSearchSideBySide() {
    MovingIndex<double[]> index = MovingIndex.of(D);
    List<double[]> all = points(3, new Random(2).doubles(30_000).toArray());
    all.forEach(index::add);
    for (int frame = 0; frame < 5; frame++) {
      all.forEach(point -> D.negate(point, point));
      index.updateAll();
      assertThat(
              all.parallelStream()
                  .allMatch(point -> index.nearest(point).orElseThrow().distance() == 0))
          .isTrue();
    }
  }

  @Test
  void aWarmFrameAllocatesNothing() {
    MovingIndex<double[]> index = MovingIndex.of(D);
    double[][] all = points(2, new Random(3).doubles(4000).toArray()).toArray(double[][]::new);
    Stream.of(all).forEach(index::add);
    KdSearch<double[]> search = index.newSearch();
    int[] pairs = {0};
    BiConsumer<double[], double[]> count = (a, b) -> pairs[0]++;
    Predicate<double[]> right = point -> point[0] > 0;
    assertThat(
            allocatedBy(
                () -> {
                  for (int frame = 0; frame < 100; frame++) {
                    for (double[] point : all) {
                      point[0] = (point[0] + 0.01) % 1;
                    }
                    index.updateAll();
                    index.forEachPair(0.04, count);
                    search.nearest(D, all[frame], 3, right);
                  }
                }))
        .isLessThan(1000);
    assertThat(pairs[0]).isGreaterThan(1_000_000);
  }
}

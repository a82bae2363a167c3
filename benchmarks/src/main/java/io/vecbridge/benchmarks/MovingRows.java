package io.vecbridge.benchmarks;

import ch.ethz.globis.phtree.PhTreeF;
import io.vecbridge.benchmarks.Row.Work;
import io.vecbridge.benchmarks.Swarm.Bird;
import io.vecbridge.benchmarks.Swarm.Layout;
import io.vecbridge.index.KdSearch;
import io.vecbridge.index.MovingIndex;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Frames and single changes among points that move. */
final class MovingRows {
  private static final int MANY = Inputs.MILLION / 10;

  /** Between two searches. So few keep our tree following each change, which is its slower way. */
  private static final int CHANGES = MANY / 100;

  private MovingRows() {}

  static List<Row> all() {
    List<Row> rows = new ArrayList<>();
    for (int n : new int[] {2, 3}) {
      for (int size : new int[] {MANY / 10, MANY}) {
        rows.add(
            new Row(
                "moving: a frame of " + size + " in " + n + "D",
                "a uniform grid",
                1.2,
                1,
                true,
                () -> frame(new Swarm(size, n, Layout.UNIFORM)),
                () -> gridFrame(new Swarm(size, n, Layout.UNIFORM), n)));
      }
      for (int steps : new int[] {1, 100}) {
        rows.add(
            new Row(
                "moving: one point moves "
                    + (steps == 1 ? "a little" : "several radii")
                    + " in "
                    + n
                    + "D",
                "PH-tree",
                0.25,
                CHANGES,
                true,
                () -> moves(new Swarm(MANY, n, Layout.UNIFORM), steps),
                () -> theirMoves(new Swarm(MANY, n, Layout.UNIFORM), steps)));
      }
      rows.add(
          new Row(
              "moving: one radius query in " + n + "D",
              "PH-tree",
              0.25,
              10 * CHANGES,
              true,
              () -> queries(new Swarm(MANY, n, Layout.UNIFORM)),
              () -> theirQueries(new Swarm(MANY, n, Layout.UNIFORM))));
    }
    for (Layout layout : EnumSet.complementOf(EnumSet.of(Layout.UNIFORM))) {
      for (int size : new int[] {MANY / 10, MANY}) {
        awkward(rows, "a frame", layout, size, 1, MovingRows::frame);
        awkward(rows, "a move and a query", layout, size, size, MovingRows::movesAndQueries);
      }
    }
    return rows;
  }

  private static void awkward(
      List<Row> rows,
      String name,
      Layout layout,
      int size,
      int operations,
      Function<Swarm, Work> work) {
    rows.add(
        new Row(
            "moving: "
                + name
                + ", "
                + layout.name().toLowerCase(Locale.ROOT).replace('_', ' ')
                + ", "
                + size,
            GrowthRows.OWN + "uniform",
            3,
            operations,
            true,
            () -> work.apply(new Swarm(size, 2, layout)),
            () -> work.apply(new Swarm(size, 2, Layout.UNIFORM))));
  }

  /** Counts pairs, and looks at both birds as a collision would. */
  private static final class Tally implements BiConsumer<Bird, Bird> {
    private double sum;

    @Override
    public void accept(Bird a, Bird b) {
      sum += 1 + Math.abs(a.x - b.x);
    }

    double take() {
      double taken = sum;
      sum = 0;
      return taken;
    }
  }

  private static Work frame(Swarm swarm) {
    MovingIndex<Bird> index = swarm.index();
    Tally tally = new Tally();
    return () -> {
      swarm.moveAll();
      index.updateAll();
      index.forEachPair(Swarm.RADIUS, tally);
      return tally.take();
    };
  }

  private static Work gridFrame(Swarm swarm, int n) {
    UniformGrid grid = new UniformGrid(swarm.birds.length, n, swarm.world, Swarm.RADIUS);
    Tally tally = new Tally();
    return () -> {
      swarm.moveAll();
      grid.forEachPair(swarm.birds, tally);
      return tally.take();
    };
  }

  private static Work moves(Swarm swarm, int steps) {
    MovingIndex<Bird> index = swarm.index();
    SplittableRandom random = new SplittableRandom(1);
    return () -> {
      for (int i = 0; i < CHANGES; i++) {
        index.update(swarm.move(swarm.birds[random.nextInt(MANY)], steps));
      }
      return index.withinDistance(swarm.birds[0], Swarm.RADIUS).size();
    };
  }

  private static Work queries(Swarm swarm) {
    MovingIndex<Bird> index = swarm.index();
    return () -> {
      int found = 0;
      for (int i = 0; i < 10 * CHANGES; i++) {
        found += index.withinDistance(swarm.birds[i], Swarm.RADIUS).size();
      }
      return found;
    };
  }

  private static Work movesAndQueries(Swarm swarm) {
    MovingIndex<Bird> index = swarm.index();
    KdSearch<Bird> search = index.newSearch();
    return () -> {
      int found = 0;
      for (Bird bird : swarm.birds) {
        index.update(swarm.move(bird, 1));
        found += search.nearest(swarm.space, bird, 5);
      }
      return found;
    };
  }

  private static PhTreeF<Bird> theirTree(Swarm swarm) {
    PhTreeF<Bird> tree = PhTreeF.create(swarm.space.dimension(swarm.birds[0]));
    Stream.of(swarm.birds).forEach(bird -> tree.put(swarm.space.toArray(bird), bird));
    return tree;
  }

  private static double[] key(Bird bird, double[] key) {
    key[key.length - 1] = bird.z;
    key[0] = bird.x;
    key[1] = bird.y;
    return key;
  }

  private static int theirCount(PhTreeF<Bird> tree, double[] centre) {
    List<Bird> found = new ArrayList<>();
    tree.rangeQuery(Swarm.RADIUS, centre).forEachRemaining(found::add);
    return found.size();
  }

  private static Work theirMoves(Swarm swarm, int steps) {
    PhTreeF<Bird> tree = theirTree(swarm);
    SplittableRandom random = new SplittableRandom(1);
    double[] before = new double[tree.getDim()];
    double[] after = new double[tree.getDim()];
    return () -> {
      for (int i = 0; i < CHANGES; i++) {
        Bird bird = swarm.birds[random.nextInt(MANY)];
        tree.update(key(bird, before), key(swarm.move(bird, steps), after));
      }
      return theirCount(tree, key(swarm.birds[0], after));
    };
  }

  private static Work theirQueries(Swarm swarm) {
    PhTreeF<Bird> tree = theirTree(swarm);
    double[] centre = new double[tree.getDim()];
    return () -> {
      int found = 0;
      for (int i = 0; i < 10 * CHANGES; i++) {
        found += theirCount(tree, key(swarm.birds[i], centre));
      }
      return found;
    };
  }
}

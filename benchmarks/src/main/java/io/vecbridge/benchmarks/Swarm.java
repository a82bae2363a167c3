package io.vecbridge.benchmarks;

import io.vecbridge.Accessors;
import io.vecbridge.Space;
import io.vecbridge.index.MovingIndex;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Points that move, so dense that a radius of 1 holds about ten. A step is a twentieth of that. */
final class Swarm {
  static final double RADIUS = 1;

  private static final Space<Bird> FLAT = Space.of(Accessors.<Bird>of(b -> b.x, b -> b.y));
  private static final Space<Bird> SOLID =
      Space.of(Accessors.<Bird>of(b -> b.x, b -> b.y, b -> b.z));

  enum Layout {
    UNIFORM,
    /** A hundred squares or cubes, of the same density and far apart. */
    CLUSTERS,
    /** Eleven in each place, which move together. */
    EQUAL_POINTS,
    /** One in a thousand is up to 1e18 away. */
    FAR_OUTLIERS,
    /** All also move by a hundredth of the world each step, for ever. */
    DRIFTING
  }

  static final class Bird {
    double x;
    double y;
    double z;
    private double homeX;
    private double homeY;
    private double homeZ;
    private double vx;
    private double vy;
    private double vz;
    private double side;
    private int steps;
  }

  final Bird[] birds;
  final double world;
  final Space<Bird> space;
  private final double drift;

  Swarm(int size, int n, Layout layout) {
    world = Math.pow(size / 10.0 * (n == 2 ? Math.PI : 4 * Math.PI / 3), 1.0 / n);
    space = n == 2 ? FLAT : SOLID;
    drift = layout == Layout.DRIFTING ? world / 100 : 0;
    birds = new Bird[size];
    for (int i = 0; i < size; i++) {
      SplittableRandom random =
          new SplittableRandom(layout == Layout.EQUAL_POINTS ? i % (size / 11) : i);
      SplittableRandom cluster = new SplittableRandom(-1 - i % 100);
      Bird bird = new Bird();
      bird.side = layout == Layout.CLUSTERS ? world / Math.pow(100, 1.0 / n) : world;
      double away =
          layout == Layout.FAR_OUTLIERS && i % 1000 == 0
              ? Math.pow(10, random.nextDouble(3, 18))
              : 0;
      double[] home = new double[3];
      for (int axis = 0; axis < n; axis++) {
        home[axis] =
            layout == Layout.CLUSTERS
                ? cluster.nextDouble(1000 * world)
                : away * random.nextDouble(-1, 1);
      }
      bird.homeX = home[0];
      bird.homeY = home[1];
      bird.homeZ = home[2];
      bird.x = bird.homeX + random.nextDouble(bird.side);
      bird.y = bird.homeY + random.nextDouble(bird.side);
      bird.z = n == 2 ? 0 : bird.homeZ + random.nextDouble(bird.side);
      bird.vx = random.nextDouble(-0.05, 0.05);
      bird.vy = random.nextDouble(-0.05, 0.05);
      bird.vz = n == 2 ? 0 : random.nextDouble(-0.05, 0.05);
      birds[i] = bird;
    }
  }

  /** Moves a bird by a number of steps, and turns it back at the walls. */
  Bird move(Bird bird, double steps) {
    double shift = drift * bird.steps++;
    bird.vx = turned(bird.vx, bird.x - shift - bird.homeX + steps * bird.vx, bird.side);
    bird.vy = turned(bird.vy, bird.y - bird.homeY + steps * bird.vy, bird.side);
    bird.vz = turned(bird.vz, bird.z - bird.homeZ + steps * bird.vz, bird.side);
    bird.x += steps * bird.vx + drift;
    bird.y += steps * bird.vy;
    bird.z += steps * bird.vz;
    return bird;
  }

  private static double turned(double speed, double next, double side) {
    return next < 0 || next > side ? -speed : speed;
  }

  void moveAll() {
    for (Bird bird : birds) {
      move(bird, 1);
    }
  }

  MovingIndex<Bird> index() {
    MovingIndex<Bird> index = MovingIndex.of(space);
    Stream.of(birds).forEach(index::add);
    return index;
  }
}

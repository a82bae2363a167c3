package app;

import io.vecbridge.Accessors;
import io.vecbridge.Affine;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.algorithm.ConvexHull;
import io.vecbridge.geodesy.Globe;
import io.vecbridge.index.KdTree;
import io.vecbridge.shape.Polygon;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.ejml.simple.SimpleMatrix;
import org.joml.Matrix3d;
import org.joml.Vector2d;
import org.locationtech.jts.geom.Coordinate;

/** The main job of the library. Its first use comes from many threads at once. */
public final class Job {
  private static final int THREADS = 16;

  private Job() {}

  public record Shop(String name, double x, double y) {}

  public static void main(String[] args) throws Exception {
    CyclicBarrier start = new CyclicBarrier(THREADS);
    Callable<Space<?>> task =
        () -> {
          start.await();
          return run();
        };
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      for (Future<Space<?>> result :
          pool.invokeAll(Collections.nCopies(THREADS, task), 1, TimeUnit.MINUTES)) {
        expect(Space.of(Shop.class), result.get());
      }
    } finally {
      pool.shutdownNow();
    }
    expect(true, pool.awaitTermination(1, TimeUnit.MINUTES));
  }

  private static Space<?> run() {
    Shop shop = new Shop("bakery", 3, 4);
    // Often enough for the classes to turn hot, where they may.
    for (int i = 0; i < 500; i++) {
      expect(5.0, Points.distance(new Vector2d(), shop));
      expect(5.0, Points.distance(shop, new double[2]));
      expect(5.0, Points.distance(new int[] {3, 4}, new double[2]));
    }
    // By components: on JDK 17 the generated equals of a record keeps its class loader alive.
    Shop moved = Points.add(shop, new SimpleMatrix(2, 1, true, new double[] {1, 2}));
    expect(List.of("bakery", 4.0, 6.0), List.of(moved.name(), moved.x(), moved.y()));
    expect(new Vector2D(1, 2), Points.convert(new Coordinate(1, 2), Vector2D.class));
    Space<Vector2d> joml = Space.of(Vector2d.class);
    List<Vector2d> points =
        List.of(new Vector2d(0, 0), new Vector2d(9, 0), new Vector2d(2, 2), new Vector2d(0, 9));
    expect(true, Polygon.of(joml, ConvexHull.of(joml, points)).contains(shop));
    Space<Shop> lambdas = Space.of(Accessors.of(Shop::x, Shop::y));
    expect(2, KdTree.of(joml, points).nearest(lambdas, shop).orElseThrow().index());
    expect(0.0, Globe.wgs84(Shop::x, Shop::y).distance(shop, shop));
    Rotation turn = Affine.from(new Matrix3d().scale(-1, -1, 1)).to(Rotation.class);
    expect(-1.0, Affine.from(turn).to(SimpleMatrix.class).get(0, 0));
    expect(3.0, Points.reflect(shop, new Vector2d(0, 1)).x());
    expect("Space[org.joml.Vector2d]", joml.toString()); // Specialised, not on the fallback.
    return Space.of(Shop.class);
  }

  private static void expect(Object expected, Object actual) {
    if (!expected.equals(actual)) {
      throw new AssertionError("Expected " + expected + " but got " + actual);
    }
  }
}

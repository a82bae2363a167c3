package io.vecbridge.internal.kernel;

import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;

import io.vecbridge.Affine;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.Views;
import io.vecbridge.shape.Box;
import java.awt.geom.Point2D;
import java.lang.ref.WeakReference;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.FutureTask;

/**
 * What {@link LinkageTest} runs. On the fallback the answers are the same, and nothing is linked.
 */
final class LinkageScenes {
  private static final boolean LINKS = !"false".equals(System.getProperty("vecbridge.specialize"));
  private static final int OFTEN = 2 * ClassPair.HOT_AFTER;

  private LinkageScenes() {}

  private static List<Class<?>> hot() {
    HotPairs table = Linkage.current();
    return table == null ? List.of() : table.classes();
  }

  private static void assertHot(Class<?>... classes) {
    assertThat(hot()).containsExactlyInAnyOrderElementsOf(LINKS ? List.of(classes) : List.of());
  }

  private static void assertDistance(Object a, Object b, double distance, int times) {
    for (int i = 0; i < times; i++) {
      if (Points.distance(a, b) != distance) {
        throw new AssertionError("Call " + i + " gave " + Points.distance(a, b));
      }
    }
  }

  static void onlyFrequentUseLinks() {
    assertDistance(new int[] {3, 0}, new float[] {0, 4}, 5, ClassPair.HOT_AFTER - 1);
    assertHot();
    assertDistance(new int[] {3, 0}, new float[] {0, 4}, 5, 1);
    assertHot(int[].class, float[].class);
    assertThat(Points.add(new int[] {1, 2}, new float[] {0.5f, 0})).containsExactly(2, 2);
    assertThat(Points.add(new float[] {0.5f, 0}, new int[] {1, 2})).containsExactly(1.5f, 2);
    assertThat(Points.convert(new float[] {0.5f, 0}, int[].class)).containsExactly(1, 0);
    assertThat(Points.convert(new int[] {1, 2}, float[].class)).containsExactly(1, 2);
    assertThat(Points.spaceOf(new float[1])).isSameAs(Space.of(float[].class));
  }

  static void aHeldSpaceLinksItsClass() {
    Box box = Box.of(p(0, 0), p(1, 1));
    Space<int[]> ints = Space.of(int[].class);
    Space<float[]> swapped = Views.axes(Space.of(float[].class), 1, 0);
    Space<long[]> flooring = Space.of(long[].class).withRounding(RoundingMode.FLOOR);
    Space<Point2D> anyAwt = Space.of(Point2D.class);
    for (int i = 0; i < OFTEN; i++) {
      assertThat(box.contains(ints, new int[] {1, i % 3})).isEqualTo(i % 3 < 2);
      assertThat(box.contains(swapped, new float[2])).isTrue();
      assertThat(box.contains(flooring, new long[2])).isTrue();
      assertThat(box.contains(anyAwt, new Point2D.Float())).isTrue();
    }
    assertHot(int[].class);
  }

  /** Its own space has three axes, and that of its superclass two. */
  public static final class Raised extends java.awt.Point {
    private static final long serialVersionUID = 1;

    public int z;
  }

  static void anotherSpaceOfAHotClassKeepsItsMeaning() {
    java.awt.Point point = new java.awt.Point(1, 3);
    Space<java.awt.Point> own = Space.of(java.awt.Point.class);
    Space<java.awt.Point> swapped = Views.axes(own, 1, 0);
    Raised subclass = new Raised();
    assertDistance(point, point, 0, OFTEN);
    assertDistance(subclass, subclass, 0, OFTEN);
    assertHot(java.awt.Point.class, Raised.class);
    Box box = Box.of(p(0, 0), p(2, 4));
    assertThat(box.contains(own, point)).isTrue();
    assertThat(box.contains(own, subclass)).isTrue();
    assertThat(box.contains(swapped, point)).isFalse();
    assertThat(box.distance(own, point)).isZero();
    assertThat(box.distance(own, new java.awt.Point(5, 8))).isEqualTo(5);
    assertThat(box.distance(swapped, point)).isOne();
    Affine half = Affine.scaling(0.5, 0.5);
    assertThat(half.apply(own, point)).isEqualTo(new java.awt.Point(1, 2));
    assertThat(half.apply(own.withRounding(RoundingMode.FLOOR), point))
        .isEqualTo(new java.awt.Point(0, 1));
  }

  static void threadsRace() throws Exception {
    List<Object> points = PointClasses.points(6);
    int threads = 4;
    CyclicBarrier start = new CyclicBarrier(threads);
    List<FutureTask<?>> tasks = new ArrayList<>();
    for (int thread = 0; thread < threads; thread++) {
      int shift = thread / 2;
      FutureTask<?> task =
          new FutureTask<>(
              () -> {
                start.await();
                for (int n = 0; n < 36; n++) {
                  int i = (n / 6 + shift) % 6;
                  assertDistance(points.get(i), points.get(n % 6), Math.abs(i - n % 6), OFTEN / 4);
                }
                return null;
              });
      tasks.add(task);
      new Thread(task).start();
    }
    for (FutureTask<?> task : tasks) {
      task.get();
    }
    assertHot(points.stream().map(Object::getClass).toArray(Class<?>[]::new));
    // No thread's pair was lost to another's table.
    for (int n = 0; LINKS && n < 36; n++) {
      assertThat(Linkage.current().get(1 + n / 6, 1 + n % 6)).isInstanceOf(ClassPair.class);
    }
  }

  static void newClassesStopReplacingTheTable() throws Exception {
    List<Object> points = PointClasses.points(3 * ClassSlots.COUNT);
    HotPairs full = null;
    for (int i = 0; i < points.size(); i++) {
      assertDistance(points.get(0), points.get(i), i, OFTEN);
      full = i < ClassSlots.COUNT ? Linkage.current() : full;
      assertThat(Linkage.current()).isSameAs(full);
    }
    assertThat(hot()).hasSize(LINKS ? ClassSlots.COUNT : 0);
  }

  static void aChildLoaderIsNotKept() throws Exception {
    assertDistance(p(0, 0), p(3, 4), 5, OFTEN);
    assertThat(isCollected(usedOften())).isTrue();
    assertHot(double[].class);
  }

  private static WeakReference<ClassLoader> usedOften() throws Exception {
    Object point = PointClasses.inChildLoader(3);
    assertDistance(point, p(0, 4), 5, OFTEN);
    assertDistance(p(0, 4), point, 5, OFTEN);
    Box box = Box.of(p(0, 0), p(4, 4));
    for (int i = 0; i < OFTEN; i++) {
      assertThat(box.contains(point) && box.contains(Points.spaceOf(point), point)).isTrue();
    }
    return new WeakReference<>(point.getClass().getClassLoader());
  }

  static boolean isCollected(WeakReference<ClassLoader> loader) throws InterruptedException {
    for (int attempt = 0; attempt < 50 && !loader.refersTo(null); attempt++) {
      System.gc();
      Thread.sleep(20);
    }
    return loader.refersTo(null);
  }
}

package io.vecbridge.internal.kernel;

import io.vecbridge.Points;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;

/** Makes as many classes of points as a test wants. */
final class PointClasses {
  private PointClasses() {}

  /** Returns points (1, 0), (2, 0) and so on, each of a new class in the loader of this one. */
  static List<Object> points(int count) throws ReflectiveOperationException, IOException {
    List<Object> points = new ArrayList<>();
    for (int i = 1; i <= count; i++) {
      points.add(at(MethodHandles.lookup().defineHiddenClass(bytes(), true).lookupClass(), i));
    }
    return points;
  }

  /** Returns the point (x, 0), of a new class in a loader of its own. */
  static Object inChildLoader(double x) throws ReflectiveOperationException, IOException {
    byte[] bytes = bytes();
    return at(
        new ClassLoader(PointClasses.class.getClassLoader()) {
          Class<?> define() {
            return defineClass(null, bytes, 0, bytes.length);
          }
        }.define(),
        x);
  }

  private static Object at(Class<?> type, double x) throws ReflectiveOperationException {
    return Points.copy(new double[] {x, 0}, type.getConstructor().newInstance());
  }

  private static byte[] bytes() throws IOException {
    try (InputStream in = Spot.class.getResourceAsStream("Spot.class")) {
      return in.readAllBytes();
    }
  }
}

package io.vecbridge.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.vecbridge.Affine;
import io.vecbridge.shape.Ball;
import io.vecbridge.shape.Box;
import io.vecbridge.shape.ConvexRegion;
import io.vecbridge.shape.HalfSpace;
import io.vecbridge.shape.Mesh;
import io.vecbridge.shape.MetricRegion;
import io.vecbridge.shape.Polygon;
import io.vecbridge.shape.Segment;
import io.vecbridge.shape.Triangle;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the manual's table of calls and shapes true, by making each call. */
class ShapeTableTest {
  private static final int[][] CORNERS = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
  private static final Map<String, Object> SHAPES =
      Map.of(
          "Box", Box.of(CORNERS[1], CORNERS[2]),
          "Ball", Ball.of(CORNERS[0], 1),
          "Polygon", Polygon.of(List.of(new int[] {0, 0}, new int[] {1, 0}, new int[] {0, 1})),
          "Triangle", Triangle.of(CORNERS[0], CORNERS[1], CORNERS[2]),
          "Mesh", Mesh.of(List.of(CORNERS), new int[] {0, 2, 1, 0, 1, 3, 1, 2, 3, 2, 0, 3}),
          "ConvexRegion", ConvexRegion.tetrahedron(CORNERS[0], CORNERS[1], CORNERS[2], CORNERS[3]),
          "HalfSpace", HalfSpace.of(1, 0, 0, 0),
          "Segment", Segment.of(CORNERS[0], CORNERS[1]));

  /** Returns the result of the call's form without a space, or null if it has none or refuses. */
  private static Object call(Object shape, String name) throws IllegalAccessException {
    double[] point =
        shape.toString().startsWith("Polygon") ? new double[] {2, 3} : new double[] {2, 3, 4};
    Map<Class<?>, Object> arguments =
        Map.of(
            Object.class,
            point,
            Class.class,
            double[].class,
            Box.class,
            Box.of(point, point),
            Ball.class,
            Ball.of(point, 1),
            Affine.class,
            Affine.scaling(point));
    Object result = null;
    for (Method method :
        (shape instanceof MetricRegion && !SHAPES.containsValue(shape)
                ? MetricRegion.class
                : shape.getClass())
            .getMethods()) {
      if (method.getName().equals(name)
          && arguments.keySet().containsAll(List.of(method.getParameterTypes()))) {
        try {
          result =
              method.invoke(
                  shape, Stream.of(method.getParameterTypes()).map(arguments::get).toArray());
        } catch (InvocationTargetException refused) {
          return null;
        }
      }
    }
    return result;
  }

  @Test
  void eachCellIsTrue() throws IOException, IllegalAccessException {
    List<String[]> table =
        Files.readAllLines(Path.of("..", "docs", "algorithms.md")).stream()
            .dropWhile(line -> !line.startsWith("| call | Box"))
            .takeWhile(line -> line.startsWith("|"))
            .map(line -> line.substring(1).split("\\|", -1))
            .toList();
    assertThat(table).hasSizeGreaterThan(10);
    for (int column = 1; column <= SHAPES.size(); column++) {
      Object shape = SHAPES.get(table.get(0)[column].strip());
      Object placed = call(shape, "transformed");
      boolean kept = true;
      for (String[] row : table.subList(2, table.size())) {
        List<String> names =
            Pattern.compile("`(\\w+)`")
                .matcher(row[0])
                .results()
                .map(name -> name.group(1))
                .toList();
        for (Object each : kept ? List.of(shape, placed) : List.of(shape)) {
          boolean all = true;
          for (String name : names) {
            all &= call(each, name) != null;
          }
          assertThat(all).as("%s of %s", names, each).isEqualTo(row[column].contains("yes"));
        }
        kept &= !names.contains("transformed");
      }
    }
  }
}

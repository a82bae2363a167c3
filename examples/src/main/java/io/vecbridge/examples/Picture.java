package io.vecbridge.examples;

import io.vecbridge.Packed;
import io.vecbridge.Points;
import io.vecbridge.algorithm.Bulk;
import io.vecbridge.algorithm.ConvexHull;
import io.vecbridge.index.KdTree;
import io.vecbridge.index.Neighbor;
import io.vecbridge.shape.Polygon;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.ejml.data.DMatrix2;
import org.joml.Vector2f;

/** Draws the README's picture: points of three libraries, a polygon, a hull and neighbours. */
public final class Picture {
  private static final String BLUE = "#0072b2";
  private static final String ORANGE = "#d55e00";
  private static final String GREEN = "#007a5a";

  private final Svg svg = new Svg();

  private Picture() {}

  /** Writes docs/picture.svg below the working directory. */
  public static void main(String[] args) throws IOException {
    System.out.println("Wrote " + Files.writeString(Path.of("docs", "picture.svg"), draw()));
  }

  static String draw() {
    Random random = new Random(14);
    List<Vector2f> outline =
        scatter(40, 60, 150, 25, 215, 95, 330, 45, 395, 170, 300, 290, 190, 235, 70, 285);
    List<Vector2f> hole = scatter(105, 120, 185, 140, 130, 200);
    List<Vector2D> cloud = cloud(Vector2D.class, random, 70, 30, 430);
    List<DMatrix2> sites = cloud(DMatrix2.class, random, 45, 455, 740);
    Vector2f query = new Vector2f(590, 160);

    Picture picture = new Picture();
    Polygon polygon = Polygon.of(outline, List.of(hole));
    picture.svg.add(
        "<path d='%s%s' fill='%s' fill-opacity='.13' fill-rule='evenodd' stroke='%s'/>",
        path(outline), path(hole), BLUE, BLUE);
    picture.svg.add(
        "<path d='%s' fill='none' stroke='%s' stroke-dasharray='5 4'/>",
        path(ConvexHull.of(sites)), GREEN);
    for (Neighbor<DMatrix2> neighbor : KdTree.of(sites).nearest(query, 6)) {
      picture.svg.add("<path d='%s' stroke='#444'/>", path(List.of(query, neighbor.point())));
    }
    Stream.of(outline, hole, List.of(query))
        .flatMap(List::stream)
        .forEach(point -> picture.dot(point, BLUE, true));
    cloud.forEach(point -> picture.dot(point, ORANGE, polygon.contains(point)));
    sites.forEach(point -> picture.dot(point, GREEN, true));
    picture.label(30, 325, BLUE, "A polygon of JOML points");
    picture.label(30, 345, ORANGE, "Commons Math points, filled where it contains them");
    picture.label(455, 325, GREEN, "EJML points and their convex hull");
    picture.label(455, 345, BLUE, "A JOML point and its six nearest of them");
    return "<svg xmlns='http://www.w3.org/2000/svg' width='780' height='365' font-family='sans-serif' font-size='13'>\n"
        + "<rect width='780' height='365' fill='white'/>\n"
        + picture.svg
        + "</svg>\n";
  }

  private static List<Vector2f> scatter(double... xy) {
    return Bulk.toList(Packed.of(xy).interleaved(2), Vector2f.class);
  }

  private static <T> List<T> cloud(Class<T> type, Random random, int count, int left, int right) {
    return Stream.generate(
            () ->
                Points.convert(
                    new int[] {left + random.nextInt(right - left), 25 + random.nextInt(270)},
                    type))
        .limit(count)
        .toList();
  }

  private static String path(List<?> points) {
    return points.stream()
        .map(point -> Points.convert(point, int[].class))
        .map(p -> p[0] + " " + p[1])
        .collect(Collectors.joining("L", "M", "Z"));
  }

  private void dot(Object point, String colour, boolean filled) {
    int[] p = Points.convert(point, int[].class);
    svg.add(
        "<circle cx='%d' cy='%d' r='3.5' stroke='%s' fill='%s'/>",
        p[0], p[1], colour, filled ? colour : "white");
  }

  private void label(int x, int y, String colour, String text) {
    dot(new int[] {x, y - 4}, colour, true);
    svg.add("<text x='%d' y='%d' fill='#222'>%s</text>", x + 10, y, text);
  }
}

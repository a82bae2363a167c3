package io.vecbridge.examples;

import io.vecbridge.Affine;
import io.vecbridge.Points;
import io.vecbridge.algorithm.ConvexHull;
import io.vecbridge.algorithm.Hull3D;
import io.vecbridge.shape.Mesh;
import io.vecbridge.shape.Ray;
import io.vecbridge.shape.Triangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;

/**
 * Draws the manual's picture of solids: the two rules for an inside, rays that hit a mesh, and the
 * hull of some points.
 */
public final class SolidsPicture {
  private static final String ORANGE = "#d55e00";
  private static final String GREEN = "#007a5a";

  private final Svg svg = new Svg();

  /** From the scene to pixels, with z towards the viewer. */
  private Affine view = viewAt(215);

  private SolidsPicture() {}

  /** Writes docs/solids.svg below the working directory. */
  public static void main(String[] args) throws IOException {
    System.out.println("Wrote " + Files.writeString(Path.of("docs", "solids.svg"), draw()));
  }

  static String draw() {
    SolidsPicture picture = new SolidsPicture();
    picture.svg.add(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 760 600' font-family='sans-serif' font-size='14'>");
    picture.svg.add("<rect width='760' height='600' fill='white'/>");
    picture.rule(parts(), 215, "The even-odd rule: an overlap is outside");
    picture.rule(parts().filled(), 590, "filled(): parts unite, and a cavity stays");
    picture.rays();
    picture.hull();
    picture.svg.add("</svg>");
    return picture.svg.toString();
  }

  private static Affine viewAt(int centre) {
    return Affine.rotation(new Vector3d(1, 0, 0), 0.6)
        .andThen(Affine.scaling(42, -42, 42))
        .andThen(Affine.translation(centre, 445, 0));
  }

  /** Two parts that overlap, and in one of them a shell that faces inward. */
  private static Mesh parts() {
    List<Vector3d> corners = new ArrayList<>();
    for (double[] part : new double[][] {{-50, 0, 100}, {70, 10, 75}, {-85, -5, -35}}) {
      Mesh prism =
          ConvexHull.in3D(
                  IntStream.range(0, 16)
                      .mapToObj(
                          i ->
                              new Vector3d(1, 0, i % 2 - 0.5)
                                  .rotateZ(Math.floorDiv(i, 2) * Math.PI / 4 + 0.2))
                      .toList())
              .mesh();
      // A negative size turns it inside out.
      IntStream.range(0, prism.triangleCount())
          .mapToObj(prism::triangle)
          .flatMap(SolidsPicture::corners)
          .forEach(corner -> corners.add(corner.mul(part[2]).add(part[0], part[1], 0)));
    }
    return Mesh.of(corners);
  }

  /** Draws a section through the middle: its faces, and a dot wherever it contains one. */
  private void rule(Mesh mesh, int centre, String caption) {
    StringBuilder dots = new StringBuilder();
    for (int y = -120; y <= 120; y += 8) {
      for (int x = -160; x <= 160; x += 8) {
        dots.append(
            mesh.contains(new Vector3d(x, y, 0))
                ? "M" + (centre + x) + " " + (130 + y) + "h0"
                : "");
      }
    }
    svg.add("<path d='%s' stroke='#0072b2' stroke-width='5' stroke-linecap='round'/>", dots);
    StringBuilder outline = new StringBuilder();
    for (int i = 0; i < mesh.triangleCount(); i++) {
      List<Vector3d> c = corners(mesh.triangle(i)).toList();
      String command = "M";
      for (int k = 0; k < 3; k++) {
        Vector3d from = c.get(k);
        Vector3d to = c.get((k + 1) % 3);
        if (from.z * to.z < 0) {
          outline
              .append(command)
              .append(Math.round(centre + (from.x + to.x) / 2))
              .append(' ')
              .append(Math.round(130 + (from.y + to.y) / 2));
          command = "L";
        }
      }
    }
    svg.add("<path d='%s' stroke='#222' fill='none'/>", outline);
    svg.add("<text x='%d' y='260' fill='#222' text-anchor='middle'>%s</text>", centre, caption);
  }

  private void rays() {
    Mesh torus = torus(14, 6);
    surface(torus, "#0072b2", 1);
    Vector3d lamp = new Vector3d(-3, 4.5, 1);
    for (Vector3d target :
        List.of(
            new Vector3d(-2.2, 0, 1.6), new Vector3d(0.6, 0, 2.7), new Vector3d(2.9, 0.3, -0.6))) {
      Ray.Hit<Vector3d> hit = Ray.of(lamp, Points.subtract(target, lamp)).cast(torus).orElseThrow();
      svg.add(
          "<path d='%s' fill='#f6c9a8' stroke='%s'/>",
          outline(torus.triangle(hit.triangle())), ORANGE);
      svg.add(
          "<path d='M%sL%s' stroke='%s' stroke-width='2'/>",
          pixel(lamp), pixel(hit.position()), ORANGE);
      svg.add(
          "<path d='M%sL%s' stroke='#222' stroke-width='2'/>",
          pixel(hit.position()), pixel(Points.addScaled(hit.position(), hit.normal(), 0.9)));
      dot(hit.position(), ORANGE, ORANGE);
    }
    dot(lamp, ORANGE, "white");
    svg.add(
        "<text x='70' y='585' fill='#222'>Rays, the triangles they hit, and the normals</text>");
  }

  private void hull() {
    view = viewAt(590);
    Random random = new Random(3);
    List<Vector3d> cloud =
        Stream.generate(
                () -> Points.limitLength(new Vector3d(random.doubles(3, -2.2, 2.2).toArray()), 2.9))
            .limit(45)
            .toList();
    Hull3D<Vector3d> hull = ConvexHull.in3D(cloud);
    surface(hull.mesh(), GREEN, 0.55);
    cloud.forEach(point -> dot(point, GREEN, hull.vertices().contains(point) ? GREEN : "white"));
    svg.add("<text x='490' y='585' fill='#222'>A hull, with its corners filled</text>");
  }

  /** Paints from back to front, darker where a triangle is seen edge-on. */
  private void surface(Mesh mesh, String colour, double opacity) {
    IntStream.range(0, mesh.triangleCount())
        .mapToObj(mesh::triangle)
        .sorted(
            Comparator.comparingLong(
                triangle ->
                    Math.round(1000 * corners(triangle).mapToDouble(p -> view.apply(p).z).sum())))
        .forEach(
            triangle -> {
              List<Vector3d> p = corners(triangle).map(corner -> view.apply(corner)).toList();
              Vector3d normal =
                  Points.normalize(
                      Points.cross(
                          Points.subtract(p.get(1), p.get(0)),
                          Points.subtract(p.get(2), p.get(0))));
              long grey = Math.round(190 + 60 * Math.abs(normal.z));
              svg.add(
                  "<path d='%s' fill='rgb(%d,%d,%d)' fill-opacity='%.2f' stroke='%s' stroke-width='0.6'/>",
                  outline(triangle), grey, grey, grey, opacity, colour);
            });
  }

  private static Stream<Vector3d> corners(Triangle triangle) {
    return IntStream.range(0, 3).mapToObj(i -> triangle.corner(i, Vector3d.class));
  }

  private String outline(Triangle triangle) {
    return corners(triangle).map(this::pixel).collect(Collectors.joining("L", "M", "Z"));
  }

  private String pixel(Vector3d point) {
    int[] p = Points.convert(view.apply(point), int[].class);
    return p[0] + " " + p[1];
  }

  private void dot(Vector3d point, String stroke, String fill) {
    int[] p = Points.convert(view.apply(point), int[].class);
    svg.add("<circle cx='%d' cy='%d' r='3.5' stroke='%s' fill='%s'/>", p[0], p[1], stroke, fill);
  }

  private static Mesh torus(int around, int across) {
    List<Vector3d> vertices = new ArrayList<>();
    IntStream.Builder indices = IntStream.builder();
    for (int a = 0, count = around * across; a < count; a++) {
      int ring = a / across;
      vertices.add(
          new Vector3d(1.05, 0, 0)
              .rotateZ(2 * Math.PI * a / across)
              .add(2.7, 0, 0)
              .rotateY(0.1 + 2 * Math.PI * ring / around));
      int b = ring * across + (a + 1) % across;
      IntStream.of(a, b, (a + across) % count, b, (b + across) % count, (a + across) % count)
          .forEach(indices);
    }
    return Mesh.of(vertices, indices.build().toArray());
  }
}

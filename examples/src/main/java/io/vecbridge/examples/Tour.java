package io.vecbridge.examples;

import io.vecbridge.Points;
import io.vecbridge.index.KdTree;
import io.vecbridge.index.Neighbor;
import io.vecbridge.shape.Polygon;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.ejml.data.DMatrixRMaj;
import org.joml.Vector2d;

/** Computes on points of three libraries and a record, with no conversion code. */
public final class Tour {
  private Tour() {}

  record Shop(String name, double x, double y) {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    report().forEach(System.out::println);
  }

  static List<String> report() {
    Vector2d joml = new Vector2d(1, 1);
    Vector2D commonsMath = new Vector2D(4, 5);
    DMatrixRMaj ejml = new DMatrixRMaj(new double[] {10, 0});
    List<Shop> shops =
        List.of(new Shop("bakery", 2, 3), new Shop("florist", 9, 8), new Shop("grocer", 5, 4));
    Polygon district = Polygon.of(List.of(joml, new Vector2d(8, 1), new Vector2d(4, 7)));
    Neighbor<Shop> nearest = KdTree.of(shops).nearest(commonsMath).orElseThrow();
    return List.of(
        "JOML to Commons Math: " + Points.distance(joml, commonsMath),
        "record + EJML:        " + Points.add(shops.get(0), ejml),
        "in a JOML polygon:    "
            + shops.stream().filter(district::contains).map(Shop::name).toList(),
        "nearest shop:         " + nearest.point().name());
  }
}

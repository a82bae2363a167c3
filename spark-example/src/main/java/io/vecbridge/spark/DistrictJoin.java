package io.vecbridge.spark;

import io.vecbridge.Space;
import io.vecbridge.shape.Polygon;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/** Joins shops to the districts that contain them. */
final class DistrictJoin {
  /** A space is not sent anywhere: each executor makes its own when it loads this class. */
  private static final Space<Shop> SHOPS = Space.of(Shop.class);

  private DistrictJoin() {}

  record Shop(int id, double x, double y) implements Serializable {}

  /** Polygons are broadcast. Each executor indexes its copy as queries arrive. */
  static JavaRDD<String> join(
      JavaSparkContext spark, JavaRDD<Shop> shops, Map<String, Polygon> districts) {
    Broadcast<Map<String, Polygon>> shared = spark.broadcast(new HashMap<>(districts));
    return shops.flatMap(shop -> matches(shop, shared.value()).iterator());
  }

  static List<String> matches(Shop shop, Map<String, Polygon> districts) {
    return districts.entrySet().stream()
        .filter(district -> district.getValue().contains(SHOPS, shop))
        .map(district -> shop.id() + " in " + district.getKey())
        .toList();
  }
}

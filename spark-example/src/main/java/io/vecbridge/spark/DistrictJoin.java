package io.vecbridge.spark;

import io.vecbridge.index.RegionIndex;
import io.vecbridge.shape.Polygon;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.StreamSupport;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/** Joins shops to the districts that contain them. */
final class DistrictJoin {
  private DistrictJoin() {}

  record Shop(int id, double x, double y) implements Serializable {}

  /** Polygons are broadcast. An index is not sent either: each partition builds its own. */
  static JavaRDD<String> join(
      JavaSparkContext spark, JavaRDD<Shop> shops, Map<String, Polygon> districts) {
    Broadcast<Map<String, Polygon>> shared = spark.broadcast(new HashMap<>(districts));
    return shops.mapPartitions(
        partition -> {
          RegionIndex<Map.Entry<String, Polygon>> index =
              RegionIndex.of(shared.value().entrySet(), Map.Entry::getValue);
          return StreamSupport.stream(
                  Spliterators.spliteratorUnknownSize(partition, Spliterator.ORDERED), false)
              .flatMap(
                  shop ->
                      index.containing(shop).stream()
                          .map(district -> shop.id() + " in " + district.getKey()))
              .iterator();
        });
  }
}

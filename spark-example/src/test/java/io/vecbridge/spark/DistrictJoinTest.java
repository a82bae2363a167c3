package io.vecbridge.spark;

import static org.assertj.core.api.Assertions.assertThat;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.vecbridge.Affine;
import io.vecbridge.AngleUnit;
import io.vecbridge.Azimuth;
import io.vecbridge.Packed;
import io.vecbridge.Space;
import io.vecbridge.Views;
import io.vecbridge.geodesy.Globe;
import io.vecbridge.geodesy.GlobePolygon;
import io.vecbridge.shape.Polygon;
import io.vecbridge.spark.DistrictJoin.Shop;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.serializer.SerializerInstance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objenesis.strategy.StdInstantiatorStrategy;
import scala.reflect.ClassTag;

class DistrictJoinTest {
  private static Shop shop(int id) {
    SplittableRandom random = new SplittableRandom(id);
    return new Shop(id, random.nextInt(100), random.nextInt(100));
  }

  private static Polygon star(int x, int y) {
    Space<double[]> polar =
        Views.polar(Space.of(double[].class), AngleUnit.DEGREES, Azimuth.CLOCKWISE_FROM_Y);
    return Polygon.of(
        Views.affine(polar, Affine.translation(x, y)),
        IntStream.range(0, 36).mapToObj(i -> new double[] {15 + 10 * (i % 2), 10 * i}).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"JavaSerializer", "KryoSerializer"})
  void equalsTheAnswerOfOneJvm(String serializer) {
    Map<String, Polygon> districts = Map.of("west", star(30, 50), "east", star(65, 50));
    List<Integer> ids = IntStream.range(0, 50_000).boxed().collect(Collectors.toList());
    List<String> expected =
        ids.stream()
            .flatMap(
                id ->
                    districts.keySet().stream()
                        .filter(name -> districts.get(name).contains(shop(id)))
                        .map(name -> id + " in " + name))
            .sorted()
            .toList();
    SparkConf conf =
        new SparkConf()
            .setMaster("local[2]")
            .setAppName("join")
            .set("spark.ui.enabled", "false")
            .set("spark.driver.bindAddress", "127.0.0.1")
            .set("spark.serializer", "org.apache.spark.serializer." + serializer);
    try (JavaSparkContext spark = new JavaSparkContext(conf)) {
      // In local mode a broadcast hands over the same objects, so send them through the serialiser
      // here.
      SerializerInstance wire = SparkEnv.get().serializer().newInstance();
      ClassTag<Polygon> tag = ClassTag.apply(Polygon.class);
      Map<String, Polygon> received = new HashMap<>(districts);
      received.replaceAll((name, polygon) -> wire.deserialize(wire.serialize(polygon, tag), tag));
      List<String> joined =
          DistrictJoin.join(spark, spark.parallelize(ids, 8).map(DistrictJoinTest::shop), received)
              .collect();
      assertThat(joined.stream().sorted().toList()).hasSizeGreaterThan(1000).isEqualTo(expected);
      broadcastsAPolygonOfTheGlobe(spark, wire, ids);
    }
  }

  private static <T> T sent(Kryo kryo, T value, Class<T> type) {
    Output output = new Output(1 << 16);
    kryo.writeObject(output, value);
    return kryo.readObject(new Input(output.toBytes()), type);
  }

  @Test
  void plainKryoCopiesAPolygonFieldByFieldOrByItsJavaForm() {
    Polygon square = Polygon.of(Packed.of(new double[] {0, 0, 4, 0, 4, 4, 0, 4}).interleaved(2));
    Kryo kryo = new Kryo();
    kryo.setInstantiatorStrategy(new StdInstantiatorStrategy());
    assertThat(sent(kryo, square, Polygon.class).area()).isEqualTo(16);
    Kryo strict = new Kryo();
    strict.setRegistrationRequired(true);
    strict.register(Polygon.class, new JavaSerializer());
    assertThat(sent(strict, square, Polygon.class).area()).isEqualTo(16);
  }

  private static final Globe<Shop> EARTH =
      Globe.wgs84(shop -> 130 + shop.x(), shop -> shop.y() - 50);

  private static void broadcastsAPolygonOfTheGlobe(
      JavaSparkContext spark, SerializerInstance wire, List<Integer> ids) {
    GlobePolygon isles =
        GlobePolygon.multi(
            IntStream.range(0, 8)
                .mapToObj(
                    i ->
                        EARTH
                            .forPositions()
                            .polygon(
                                IntStream.range(0, 36)
                                    .mapToObj(
                                        k ->
                                            EARTH.destination(
                                                new Shop(0, 50, 10 + 10 * i),
                                                10 * k,
                                                3e5 + 2e5 * (k % 2)))
                                    .toList()))
                .toList());
    // These also fill its caches, which must not travel.
    List<Integer> expected = ids.stream().filter(id -> isles.contains(EARTH, shop(id))).toList();
    double measures = isles.area() + isles.distance(EARTH, shop(0));
    ClassTag<GlobePolygon> tag = ClassTag.apply(GlobePolygon.class);
    Broadcast<GlobePolygon> shared =
        spark.broadcast(wire.deserialize(wire.serialize(isles, tag), tag));
    assertThat(
            spark
                .parallelize(ids, 8)
                .filter(id -> shared.value().contains(EARTH, shop(id)))
                .collect())
        .hasSizeGreaterThan(1000)
        .isEqualTo(expected);
    assertThat(shared.value().area() + shared.value().distance(EARTH, shop(0))).isEqualTo(measures);
  }
}

package io.vecbridge.examples;

import io.vecbridge.Accessors;
import io.vecbridge.Space;
import io.vecbridge.geodesy.AxisOrder;
import io.vecbridge.geodesy.Globe;
import io.vecbridge.geodesy.GlobeIndex;
import io.vecbridge.geodesy.GlobePolygon;
import io.vecbridge.geodesy.GlobePolygonIndex;
import io.vecbridge.index.Neighbor;
import io.vecbridge.index.RegionIndex;
import io.vecbridge.shape.Ball;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Reports when a ferry enters or leaves a zone, and how far it then is from the nearest harbour. It
 * sails off Fiji, where the antimeridian runs through everything.
 */
public final class Geofence {
  private Geofence() {}

  record Fix(String time, double latitude, double longitude) {}

  record Harbour(String name, double longitude, double latitude) {}

  record Zone(String name, GlobePolygon shape) {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    events().forEach(System.out::println);
  }

  static List<String> events() {
    Globe<Fix> earth = Globe.wgs84(Fix::longitude, Fix::latitude);
    Globe<double[]> chart = Globe.wgs84(Accessors.DOUBLE_ARRAY, AxisOrder.LONGITUDE_LATITUDE);
    GlobePolygonIndex<Zone> zones =
        GlobePolygon.index(
            List.of(
                new Zone(
                    "the strait",
                    chart.polygon(
                        List.of(
                            new double[][] {
                              {179.9, -16.9}, {-179.9, -16.9}, {-179.9, -16.6}, {179.9, -16.6}
                            }))),
                new Zone(
                    "the reef",
                    chart.polygon(
                        List.of(
                            new double[][] {{179.96, -16.8}, {-179.96, -16.8}, {180, -16.7}})))),
            Zone::shape);
    List<Harbour> ports =
        List.of(new Harbour("west", 179.8, -16.75), new Harbour("east", -179.85, -16.7));
    Globe<Harbour> coast = Globe.wgs84(Harbour::longitude, Harbour::latitude);
    GlobeIndex<Harbour> harbours = coast.index(ports);

    // Speed limits are circles in metres, so they go on a plane around the first harbour.
    Space<Harbour> harboursOnPlane = coast.planeAt(ports.get(0));
    Space<Fix> fixesOnPlane = earth.planeAt(coast, ports.get(0));
    RegionIndex<Harbour> slow =
        RegionIndex.of(ports, harbour -> Ball.of(harboursOnPlane, harbour, 3000));

    List<Fix> track =
        List.of(
            new Fix("08:00", -16.75, 179.81),
            new Fix("08:20", -16.75, 179.92),
            new Fix("08:40", -16.75, -179.99),
            new Fix("09:00", -16.71, -179.86));
    List<String> events = new ArrayList<>();
    List<Zone> before = List.of();
    for (Fix fix : track) {
      List<Zone> now = zones.containing(earth, fix);
      Neighbor<Harbour> nearest = harbours.nearest(earth, fix).orElseThrow();
      String where =
          ", "
              + Math.round(nearest.distance() / 1000)
              + " km from harbour "
              + nearest.point().name();
      for (Zone zone : Stream.concat(before.stream(), now.stream()).distinct().toList()) {
        if (before.contains(zone) != now.contains(zone)) {
          events.add(
              fix.time() + (now.contains(zone) ? " entered " : " left ") + zone.name() + where);
        }
      }
      slow.containing(fixesOnPlane, fix)
          .forEach(harbour -> events.add(fix.time() + " slow, off harbour " + harbour.name()));
      before = now;
    }
    events.add(
        "Sailed "
            + Math.round(earth.length(track) / 1000)
            + " km, on "
            + (earth.simplify(track, 100).size() - 1)
            + " straight legs");
    return events;
  }
}

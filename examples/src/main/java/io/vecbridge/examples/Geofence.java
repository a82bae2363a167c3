package io.vecbridge.examples;

import io.vecbridge.Accessors;
import io.vecbridge.Space;
import io.vecbridge.geodesy.Globe;
import io.vecbridge.geodesy.GlobeIndex;
import io.vecbridge.index.Neighbor;
import io.vecbridge.jts.JtsPolygons;
import io.vecbridge.shape.Polygon;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/**
 * Reports when a vehicle enters or leaves a zone, and how far it then is from the nearest depot.
 */
public final class Geofence {
  private Geofence() {}

  record Fix(String time, double latitude, double longitude) {}

  record Depot(String name, double longitude, double latitude) {}

  /** Takes no arguments. */
  public static void main(String[] args) throws ParseException {
    events().forEach(System.out::println);
  }

  static List<String> events() throws ParseException {
    // The zone is small and drawn on a map, so its edges are straight in degrees. Naming the axes
    // says so.
    Polygon zone =
        JtsPolygons.fromJts(
            new WKTReader()
                .read(
                    "POLYGON ((10.70 59.90, 10.80 59.90, 10.80 59.94, 10.70 59.94, 10.70 59.90))"));
    Space<Fix> onMap = Space.of(Accessors.of(Fix::longitude, Fix::latitude));
    Globe<Fix> earth = Globe.wgs84(Fix::longitude, Fix::latitude);
    GlobeIndex<Depot> depots =
        Globe.wgs84(Depot::longitude, Depot::latitude)
            .index(List.of(new Depot("west", 10.71, 59.91), new Depot("east", 10.85, 59.93)));
    List<Fix> track =
        List.of(
            new Fix("08:00", 59.92, 10.65),
            new Fix("08:05", 59.92, 10.71),
            new Fix("08:10", 59.93, 10.78),
            new Fix("08:15", 59.93, 10.83));

    List<String> events = new ArrayList<>();
    boolean inside = false;
    for (Fix fix : track) {
      if (zone.contains(onMap, fix) != inside) {
        inside = !inside;
        Neighbor<Depot> depot = depots.nearest(earth, fix).orElseThrow();
        events.add(
            fix.time()
                + (inside ? " entered, " : " left, ")
                + Math.round(depot.distance())
                + " m from depot "
                + depot.point().name());
      }
    }
    events.add("Drove " + Math.round(earth.length(track) / 1000) + " km");
    return events;
  }
}

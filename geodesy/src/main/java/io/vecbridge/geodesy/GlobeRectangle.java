package io.vecbridge.geodesy;

import io.vecbridge.geodesy.internal.Degrees;
import io.vecbridge.geodesy.internal.Surface;
import io.vecbridge.geodesy.internal.path.Arc;
import io.vecbridge.geodesy.internal.ring.MapRegion;
import io.vecbridge.geodesy.internal.search.ArcIndex;
import io.vecbridge.shape.Box;
import io.vecbridge.shape.Location;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import net.sf.geographiclib.GeoMath;
import net.sf.geographiclib.GeodesicMask;

/**
 * The region between two meridians and two parallels, as {@link GlobeRegion#bounds} gives it. Its
 * sides are in degrees, and {@link Globe#rectangle} makes the same region from them. It runs east
 * from {@link #west} to {@link #east}, so it crosses the antimeridian if west is the greater.
 */
public final class GlobeRectangle extends GlobeRegion {
  private final Surface surface;

  // Above −180 and up to 180.
  private final double west;
  private final double east;

  private final double south;
  private final double north;
  private final boolean around;

  GlobeRectangle(Surface surface, LonLat southWest, LonLat northEast) {
    this.surface = surface;
    west = Degrees.reducedLongitude(southWest);
    east = Degrees.reducedLongitude(northEast);
    south = southWest.latitude() + 0.0;
    north = northEast.latitude() + 0.0;
    around = northEast.longitude() - southWest.longitude() >= 360;
    if (south > north) {
      throw new IllegalArgumentException(
          "The southern latitude "
              + south
              + " is north of the northern, "
              + north
              + ". The order is west, south, east, north");
    }
  }

  /** Takes west, south, east and north. */
  GlobeRectangle(Surface surface, double... sides) {
    this(surface, new LonLat(sides[0], sides[1]), new LonLat(sides[2], sides[3]));
  }

  /** Returns the western longitude, from −180 to 180; −180 if it goes all the way round. */
  public double west() {
    return around || (west == 180 && east != 180) ? -180 : west;
  }

  /** Returns the southern latitude. */
  public double south() {
    return south;
  }

  /** Returns the eastern longitude, above −180 and up to 180; 180 if it goes all the way round. */
  public double east() {
    return around ? 180 : east;
  }

  /** Returns the northern latitude. */
  public double north() {
    return north;
  }

  @Override
  GlobeRectangle findBounds() {
    return this;
  }

  private double width() {
    return around ? 360 : west <= east ? east - west : east - west + 360;
  }

  private boolean spans(double longitude) {
    return around
        || (west <= east
            ? longitude >= west && longitude <= east
            : longitude >= west || longitude <= east);
  }

  @Override
  Location locate(double[] point) {
    double x = point[0] == -180 ? 180 : point[0];
    double y = point[1];
    boolean pole = Math.abs(y) == 90;
    if (y < south || y > north || !(pole || spans(x))) {
      return Location.OUTSIDE;
    }
    boolean onEdge =
        pole
            ? !around || south == north
            : y == south || y == north || (!around && (x == west || x == east));
    return onEdge ? Location.BOUNDARY : Location.INSIDE;
  }

  @Override
  List<Box> boxes() {
    return MapRegion.boxes(around ? -180 : west, south, around ? 180 : east, north);
  }

  @Override
  Surface surface() {
    return surface;
  }

  /** The shortest way to a parallel runs along the meridian. */
  @Override
  Arc.Closest closest(LonLat query) {
    List<Arc.Closest> sides = new ArrayList<>();
    double longitude = Degrees.reducedLongitude(query);
    for (double latitude : new double[] {south, north}) {
      if (spans(longitude) && (Math.abs(latitude) < 90 || south == north)) {
        LonLat foot = new LonLat(longitude, latitude);
        sides.add(new Arc.Closest(foot, surface.inverse(query, foot, GeodesicMask.DISTANCE).s12));
      }
    }
    for (int side = 0; !around && side < 4; side++) {
      // In halves, as from pole to pole there is no one shortest way.
      double meridian = side < 2 ? west : east;
      sides.add(
          new Arc.Shortest(
                  surface,
                  new LonLat(meridian, side % 2 == 0 ? south : north),
                  new LonLat(meridian, (south + north) / 2))
              .closest(query));
    }
    return sides.stream()
        .min(Comparator.comparingDouble(Arc.Closest::distance))
        .orElseThrow(() -> whole("rectangle"));
  }

  @Override
  int parts() {
    return 1;
  }

  @Override
  Arc.Closest closest(int part, LonLat query) {
    return closest(query);
  }

  @Override
  void addParts(ArcIndex.Builder index, int first) {
    index.add(first, boxes());
  }

  /** The area of the ellipsoid grows with the sine s of the latitude as b² / (1 − e²s²)². */
  @Override
  public double area() {
    double squash = 1 - surface.flattening;
    double from = Surface.sinCos(south).first;
    double rise =
        2 * Surface.sinCos((north + south) / 2).second * Surface.sinCos((north - south) / 2).first;
    double mean =
        Surface.mean(t -> Math.pow(1 - (1 - squash * squash) * Math.pow(from + t * rise, 2), -2));
    return Math.pow(surface.radius * squash, 2) * Math.toRadians(width()) * rise * mean;
  }

  @Override
  public LonLat centroid() {
    double height = Math.toRadians(north - south);
    double half = Math.toRadians(width()) / 2;
    double shrink = height == 0 ? 1 : Math.sin(height) / height;
    double out =
        (1 + Surface.sinCos(north + south).second * shrink)
            * (half == 0 ? 1 : Surface.sinCos(width() / 2).first / half);
    double up = Surface.sinCos(north + south).first * shrink;
    if (south + north == 0 && around) {
      throw balanced("rectangle");
    }
    double latitude =
        around
            ? Math.copySign(90, north + south)
            : out == 0 ? south : Math.max(-90, Math.min(90, GeoMath.atan2d(up, out)));
    return Degrees.reduced(new LonLat(west + width() / 2, latitude));
  }

  @Override
  public String toString() {
    return "Rectangle[" + west() + ", " + south + " to " + east() + ", " + north + "]";
  }
}

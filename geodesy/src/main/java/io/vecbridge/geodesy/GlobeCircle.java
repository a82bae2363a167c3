package io.vecbridge.geodesy;

import io.vecbridge.geodesy.internal.Degrees;
import io.vecbridge.geodesy.internal.Surface;
import io.vecbridge.geodesy.internal.path.Arc;
import io.vecbridge.geodesy.internal.ring.MapRegion;
import io.vecbridge.geodesy.internal.search.ArcIndex;
import io.vecbridge.shape.Box;
import io.vecbridge.shape.Location;
import java.util.List;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicLine;
import net.sf.geographiclib.GeodesicMask;

/** The positions within a distance of a centre. */
final class GlobeCircle extends GlobeRegion {
  /** The area hardly varies with the bearing, and its mean over so many has all digits. */
  private static final int BEARINGS = 16;

  private final Surface surface;
  private final LonLat center;
  private final double radius;

  GlobeCircle(Surface surface, LonLat center, double radius) {
    this.surface = surface;
    this.center = center;
    this.radius = radius;
  }

  private GeodesicData wayTo(LonLat position) {
    return surface.inverse(center, position, GeodesicMask.DISTANCE | GeodesicMask.AZIMUTH);
  }

  private boolean isWhole() {
    return radius > wayTo(new LonLat(center.longitude() + 180, -center.latitude())).s12;
  }

  @Override
  Location locate(double[] point) {
    double distance = wayTo(new LonLat(point[0], point[1])).s12;
    return distance < radius
        ? Location.INSIDE
        : distance == radius ? Location.BOUNDARY : Location.OUTSIDE;
  }

  /**
   * No radius of curvature is less than b² / a, so on the sphere of latitudes the circle lies
   * within this angle.
   */
  @Override
  List<Box> boxes() {
    double angle =
        Math.toDegrees(radius / surface.radius / Math.pow(1 - surface.flattening, 2)) * (1 + 1e-9)
            + 1e-9;
    double south = Math.max(-90, center.latitude() - angle);
    double north = Math.min(90, center.latitude() + angle);
    if (Math.max(-south, north) > 89.99) {
      return MapRegion.boxes(-180, south, 180, north);
    }
    double half =
        Math.toDegrees(
            Math.asin(Surface.sinCos(angle).first / Surface.sinCos(center.latitude()).second));
    double middle = Degrees.reducedLongitude(center);
    return MapRegion.boxes(
        Math.IEEEremainder(middle - half, 360),
        south,
        Math.IEEEremainder(middle + half, 360),
        north);
  }

  /** It is widest where the geodesic from its centre arrives heading east, which halving finds. */
  @Override
  GlobeRectangle findBounds() {
    double reach = radius + surface.noise();
    boolean hasSouthPole = wayTo(new LonLat(0, -90)).s12 <= reach;
    boolean hasNorthPole = wayTo(new LonLat(0, 90)).s12 <= reach;
    double south = hasSouthPole ? -90 : surface.travel(center, 180, reach).latitude();
    double north = hasNorthPole ? 90 : surface.travel(center, 0, reach).latitude();
    if (hasSouthPole || hasNorthPole) {
      return new GlobeRectangle(surface, -180, south, 180, north);
    }
    double bearing = 90;
    double half = 0;
    for (double step = 45; step > Math.ulp(90.0); step /= 2) {
      GeodesicData way = surface.geodesic.Direct(center.latitude(), 0, bearing, reach);
      half = Math.max(half, way.lon2);
      bearing += way.azi2 < 90 ? step : -step;
    }
    double middle = Degrees.reducedLongitude(center);
    return new GlobeRectangle(surface, middle - half, south, middle + half, north);
  }

  @Override
  Surface surface() {
    return surface;
  }

  @Override
  Arc.Closest closest(LonLat query) {
    GeodesicData way = wayTo(query);
    if (way.s12 < radius && isWhole()) {
      throw whole("circle");
    }
    LonLat foot = surface.travel(center, way.azi1, radius);
    if (way.s12 < radius && wayTo(foot).s12 < radius - surface.noise()) {
      throw new ArithmeticException(
          this
              + " comes so near the antipode that geodesics cross, so its boundary cannot be found from inside");
    }
    return new Arc.Closest(foot, Math.abs(way.s12 - radius));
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
    index.addCircle(first, center, radius, boxes());
  }

  /**
   * Sums the reduced lengths along geodesics from the centre, each for as long as it is the
   * shortest.
   */
  @Override
  public double area() {
    if (isWhole()) {
      return surface.geodesic.EllipsoidArea();
    }
    double sum = 0;
    for (int i = 0; i < BEARINGS; i++) {
      GeodesicLine line = surface.geodesic.Line(center.latitude(), 0, (i + 0.5) * 180 / BEARINGS);
      double length = Math.min(radius, line.ArcPosition(180).s12);
      sum += length * Surface.mean(t -> line.Position(t * length, GeodesicMask.REDUCEDLENGTH).m12);
    }
    return 2 * Math.PI * sum / BEARINGS;
  }

  @Override
  public LonLat centroid() {
    if (isWhole()) {
      throw balanced("circle");
    }
    return Degrees.reduced(center);
  }

  @Override
  public String toString() {
    return "Circle[" + center + ", " + radius + "]";
  }
}

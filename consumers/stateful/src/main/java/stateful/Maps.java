package stateful;

import static stateful.Main.expect;
import static stateful.Main.refusal;

import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.Views;
import io.vecbridge.shape.Box;
import java.util.List;
import org.locationtech.proj4j.ProjCoordinate;
import org.postgresql.geometric.PGpoint;

/** The points of GIS libraries, whose z may be absent. */
final class Maps {
  private static final Box DISTRICT = Box.of(List.of(0, 0), List.of(9, 9));

  private Maps() {}

  static void run() {
    Space<ProjCoordinate> flat = asAdvised(new ProjCoordinate(3, 4));
    expect(5.0, flat.distance(new ProjCoordinate(3, 4), new ProjCoordinate(0, 0)));
    expect(6.0, flat.scale(new ProjCoordinate(3, 4), 2).x);
    asAdvised(new com.esri.core.geometry.Point(3, 4));
    asAdvised(new net.postgis.jdbc.geometry.Point(3, 4));

    expect(6.0, Points.scale(new com.esri.core.geometry.Point(3, 4, 5), 2).getX());

    PGpoint point = Points.convert(List.of(3, 4), PGpoint.class);
    expect(List.of("point", "(3.0,4.0)"), List.of(point.getType(), point.getValue()));
    expect("(6.0,8.0)", Points.add(point, point).getValue());
  }

  private static <T> Space<T> asAdvised(T point) {
    String line = "Views.axes(Space.of(" + point.getClass().getName() + ".class), 0, 1)";
    expect(true, refusal(() -> DISTRICT.contains(point)).contains(line));
    Space<T> flat = Views.axes(Points.spaceOf(point), 0, 1);
    expect(true, DISTRICT.contains(flat, point));
    return flat;
  }
}

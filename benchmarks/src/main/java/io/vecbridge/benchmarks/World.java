package io.vecbridge.benchmarks;

import java.util.List;
import java.util.SplittableRandom;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** The countries and places of the reference data. */
final class World {
  private World() {}

  static List<Geometry> countries() {
    return Inputs.reference("countries.tsv").stream()
        .map(
            line -> {
              try {
                return new WKTReader().read(line.substring(line.indexOf('\t') + 1));
              } catch (ParseException e) {
                throw new IllegalStateException("Cannot read countries.tsv", e);
              }
            })
        .toList();
  }

  /**
   * Longitude and latitude of a million places, each within half a degree of a real one taken at
   * random.
   */
  static double[] places() {
    List<String[]> real =
        Inputs.reference("places.tsv").stream().map(line -> line.split("\t", -1)).toList();
    SplittableRandom random = new SplittableRandom(1);
    double[] degrees = new double[2 * Inputs.MILLION];
    for (int at = 0; at < degrees.length; at += 2) {
      String[] place = real.get(random.nextInt(real.size()));
      degrees[at] =
          Math.IEEEremainder(Double.parseDouble(place[0]) + random.nextDouble(-0.5, 0.5), 360);
      degrees[at + 1] =
          Math.max(-90, Math.min(90, Double.parseDouble(place[1]) + random.nextDouble(-0.5, 0.5)));
    }
    return degrees;
  }
}

package io.vecbridge.geodesy.internal.ring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.DoubleSummaryStatistics;
import java.util.Random;
import java.util.stream.IntStream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicLine;
import org.junit.jupiter.api.Test;

class RingArcsTest {
  private static final Geodesic SPHERE = new Geodesic(1, 0);

  private static double[] box(double width, double fromY, double toY) {
    double[] box = MapRegion.nothing();
    new RingArcs(new double[] {-10, fromY, width - 10, toY}).include(0, box);
    return box;
  }

  private static DoubleSummaryStatistics latitudes(double width, double fromY, double toY) {
    GeodesicLine line = SPHERE.InverseLine(fromY, 0, toY, width);
    return IntStream.rangeClosed(0, 100)
        .mapToDouble(i -> line.Position(line.Distance() * i / 100).lat2)
        .summaryStatistics();
  }

  /** An edge whose ends are level bulges most. */
  @Test
  void aBoxHoldsItsArc() {
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      double width = Math.scalb(random.nextDouble(90, 179.9), -random.nextInt(12));
      double from = random.nextDouble(-89.9, 89.9);
      double to = trial % 2 == 0 ? from : random.nextDouble(-89.9, 89.9);
      double[] box = box(width, from, to);
      DoubleSummaryStatistics latitudes = latitudes(width, from, to);
      assertThat(latitudes.getMin()).isGreaterThanOrEqualTo(box[1]);
      assertThat(latitudes.getMax()).isLessThanOrEqualTo(box[3]);
    }
  }

  @Test
  void aWideEdgeGetsRoomOnlyTowardsItsPole() {
    for (int latitude = 5; latitude < 90; latitude += 10) {
      double top = latitudes(20, latitude, latitude).getMax();
      double[] north = box(20, latitude, latitude);
      double[] south = box(20, -latitude, -latitude);
      assertThat(north[1]).isBetween(latitude - 1e-9, (double) latitude).isEqualTo(-south[3]);
      assertThat(north[3]).isBetween(top, top + 0.25 * (top - latitude)).isEqualTo(-south[1]);
    }
  }

  /** The map asks about the antimeridian at −180, and a ring has it at 180. */
  @Test
  void anEdgeAlongTheAntimeridianIsAlsoOnTheWestOfTheMap() {
    RingArcs pieces = new RingArcs(new double[] {170, 0, 180, 0, 180, 10});
    assertThat(pieces.crossings(0, pieces.count(), -180, 5)).isEqualTo(RingArcs.ON);
    assertThat(pieces.crossings(0, pieces.count(), -180, 11)).isZero();
  }
}

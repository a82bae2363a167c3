package io.vecbridge.examples;

import io.vecbridge.Bridge;
import io.vecbridge.Space;
import io.vecbridge.Views;
import io.vecbridge.index.KdSearch;
import io.vecbridge.index.KdTree;
import io.vecbridge.shape.Box;
import java.util.List;
import org.joml.Vector3f;

/** A hunter runs to the nearest beacon, on a field that wraps around. A frame allocates nothing. */
public final class GameLoop {
  private static final float STEP = 1 / 60f;
  private static final double SPEED = 6;
  private static final double REACH = 0.5;

  private static final Space<Vector3f> WORLD = Space.of(Vector3f.class);
  private static final Space<Vector3f> GROUND = Views.axes(WORLD, 0, 2);
  private static final Space<Beacon> BEACONS = Space.of(Beacon.class);
  private static final Bridge<Beacon, Vector3f> BEACON_TO_GROUND = BEACONS.with(GROUND);

  private final Box field = Box.of(new int[] {0, 0}, new int[] {40, 30});
  private final KdSearch<Beacon> search;
  private final Vector3f heading = new Vector3f();

  record Beacon(String name, int x, int y) {}

  GameLoop(List<Beacon> beacons) {
    search = KdTree.of(BEACONS, beacons).newSearch();
  }

  /** Takes no arguments. */
  public static void main(String[] args) {
    System.out.println(play(new Vector3f(-3, 1.8f, 12)));
  }

  static String play(Vector3f hunter) {
    GameLoop game = new GameLoop(List.of(new Beacon("mill", 5, 5), new Beacon("tower", 30, 20)));
    int frames = 1;
    while (!game.frame(hunter)) {
      frames++;
    }
    return "Reached the "
        + game.search.point(0).name()
        + " in "
        + frames
        + " frames, at height "
        + hunter.y;
  }

  /** Moves a hunter by one frame, and returns whether it has arrived. */
  boolean frame(Vector3f hunter) {
    field.wrap(GROUND, hunter, hunter);
    search.nearest(GROUND, hunter, 1);
    GROUND.subtract(BEACON_TO_GROUND.convert(search.point(0), heading), hunter, heading);
    if (GROUND.normalizeOrNull(heading, heading) != null) {
      GROUND.addScaled(hunter, heading, SPEED * STEP, hunter);
    }
    return BEACON_TO_GROUND.isWithinDistance(search.point(0), hunter, REACH);
  }
}

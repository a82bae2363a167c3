package io.vecbridge.examples;

import io.vecbridge.Bridge;
import io.vecbridge.Space;
import io.vecbridge.Views;
import io.vecbridge.index.KdSearch;
import io.vecbridge.index.KdTree;
import io.vecbridge.index.MovingIndex;
import io.vecbridge.shape.Box;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;

/**
 * Hunters run to the nearest beacon on a field that wraps around, and push apart where they crowd.
 * A frame allocates nothing.
 */
public final class GameLoop {
  private static final float STEP = 1 / 60f;
  private static final double SPEED = 6;
  private static final double REACH = 0.5;
  private static final double ELBOW_ROOM = 1;

  // The hunters are 3D and the game is played on the ground, so it takes a view of x and z.
  private static final Space<Vector3f> GROUND = Views.axes(Space.of(Vector3f.class), 0, 2);
  private static final Bridge<Vector3f, Beacon> GROUND_TO_BEACON =
      GROUND.with(Space.of(Beacon.class));

  private final Box field = Box.of(new int[] {0, 0}, new int[] {40, 30});
  private final KdSearch<Beacon> search;
  private final Vector3f[] hunters;
  private final MovingIndex<Vector3f> crowd = MovingIndex.of(GROUND);
  private final BiConsumer<Vector3f, Vector3f> pushApart = this::pushApart;
  private final Vector3f push = new Vector3f();

  record Beacon(String name, int x, int y) {}

  GameLoop(List<Beacon> beacons, Vector3f... hunters) {
    search = KdTree.of(beacons).newSearch();
    this.hunters = hunters;
    Stream.of(hunters).forEach(crowd::add);
  }

  /** Takes no arguments. */
  public static void main(String[] args) {
    System.out.println(
        play(
            new Vector3f(-3, 1.8f, 12), new Vector3f(-2.5f, 1.6f, 12), new Vector3f(15, 1.7f, 28)));
  }

  static String play(Vector3f... hunters) {
    GameLoop game =
        new GameLoop(List.of(new Beacon("mill", 5, 5), new Beacon("tower", 30, 20)), hunters);
    for (int frames = 1; ; frames++) {
      Vector3f winner = game.frame();
      if (winner != null) {
        game.search.nearest(GROUND, winner, 1);
        return "Reached the "
            + game.search.point(0).name()
            + " in "
            + frames
            + " frames, at height "
            + winner.y;
      }
    }
  }

  /** Moves all hunters by one frame, and returns one that has arrived, if any. */
  @Nullable Vector3f frame() {
    Vector3f winner = null;
    for (Vector3f hunter : hunters) {
      field.wrap(GROUND, hunter, hunter);
      search.nearest(GROUND, hunter, 1);
      GROUND_TO_BEACON.moveTowards(hunter, search.point(0), SPEED * STEP, hunter);
      winner = GROUND_TO_BEACON.isWithinDistance(hunter, search.point(0), REACH) ? hunter : winner;
    }
    crowd.updateAll();
    crowd.forEachPair(ELBOW_ROOM, pushApart);
    return winner;
  }

  /** The objects may move during the call; the index sees that at its next update. */
  private void pushApart(Vector3f a, Vector3f b) {
    double overlap = ELBOW_ROOM - GROUND.distance(a, b);
    if (overlap > 0 && GROUND.normalizeOrNull(GROUND.subtract(a, b, push), push) != null) {
      GROUND.addScaled(a, push, overlap / 2, a);
      GROUND.addScaled(b, push, -overlap / 2, b);
    }
  }
}

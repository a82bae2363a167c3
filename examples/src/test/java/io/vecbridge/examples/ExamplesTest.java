package io.vecbridge.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;

class ExamplesTest {
  @Test
  void tour() {
    assertThat(String.join("\n", Tour.report()))
        .containsSubsequence(
            "5.0", "Shop[name=bakery, x=12.0, y=3.0]", "[bakery, grocer]", "grocer");
  }

  @Test
  void gameLoop() {
    // Wrapped to (37, 12), the hunter is 10.63 from the tower and covers 0.1 a frame.
    assertThat(GameLoop.play(new Vector3f(-3, 1.8f, 12)))
        .isEqualTo("Reached the tower in 102 frames, at height 1.8");
  }

  @Test
  void aFrameAllocatesNothing() {
    var threads =
        (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
    Vector3f hunter = new Vector3f(50, 0, 50);
    Vector3f rival = new Vector3f(10, 0, 20.5f);
    GameLoop game = new GameLoop(List.of(new GameLoop.Beacon("mill", 5, 5)), hunter, rival);
    game.frame();
    assertThat(hunter.distance(rival)).isCloseTo(1, within(1e-5f));
    for (int i = 0; i < 300; i++) {
      game.frame();
    }
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < 10_000; i++) {
      game.frame();
    }
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(10_000);
  }

  @Test
  void geofence() {
    assertThat(Geofence.events())
        .containsExactly(
            "08:00 slow, off harbour west",
            "08:20 entered the strait, 13 km from harbour west",
            "08:40 entered the reef, 16 km from harbour east",
            "09:00 left the strait, 2 km from harbour east",
            "09:00 left the reef, 2 km from harbour east",
            "09:00 slow, off harbour east",
            "Sailed 36 km, on 2 straight legs");
  }

  @Test
  void thePictureInTheReadmeIsCurrent() {
    assertThat(Path.of("..", "docs", "picture.svg")).hasContent(Picture.draw());
  }

  @Test
  void thePictureOfSolidsIsCurrent() {
    assertThat(Path.of("..", "docs", "solids.svg")).hasContent(SolidsPicture.draw());
  }

  @Test
  void picking() {
    Picking scene = new Picking();
    // The camera is level at height 1, and the fifth triangle faces it.
    assertThat(scene.pick(400, 300)).isEqualTo("tent, triangle 4, at height 1.0");
    assertThat(scene.pick(400, 180)).isEqualTo("monument, triangle 4, at height 5.0");
    assertThat(scene.pick(620, 135)).startsWith("balloon");
    assertThat(scene.pick(50, 50)).isEqualTo("nothing");
  }
}

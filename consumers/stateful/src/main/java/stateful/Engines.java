package stateful;

import static stateful.Main.expect;
import static stateful.Main.refusal;

import com.badlogic.gdx.graphics.g2d.Sprite;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Group;
import io.vecbridge.Accessors;
import io.vecbridge.Points;
import io.vecbridge.Space;
import java.util.List;
import org.lwjgl.assimp.AIVector3D;

/** The objects of libGDX's scene, and LWJGL's views of native memory. */
final class Engines {
  private static final int[] STEP = {10, 20};

  private Engines() {}

  static void actors() {
    Group stage = new Group();
    Group group = new Group();
    Actor actor = new Actor();
    stage.addActor(group);
    group.addActor(actor);
    actor.setName("hero");
    actor.setBounds(1, 2, 3, 4);
    actor.addListener(event -> false);
    group.setPosition(100, 0);

    Actor moved = Points.add(actor, STEP);
    expect(
        List.of(group, "hero", 3f, 1),
        List.of(moved.getParent(), moved.getName(), moved.getWidth(), moved.getListeners().size));
    expect(new Vector2(111, 22), moved.localToStageCoordinates(new Vector2()));
    Group movedGroup = Points.add(group, STEP);
    expect(
        List.of(stage, actor, 110f),
        List.of(movedGroup.getParent(), movedGroup.getChild(0), movedGroup.getX()));
    expect(
        List.of(1, 1, group),
        List.of(stage.getChildren().size, group.getChildren().size, actor.getParent()));
    expect(new Vector2(101, 2), actor.localToStageCoordinates(new Vector2()));
  }

  static void sprites() {
    Sprite sprite = new Sprite();
    sprite.setBounds(1, 2, 3, 4);
    Rectangle bounds = sprite.getBoundingRectangle();
    Sprite moved = Points.add(sprite, STEP);
    expect(new Rectangle(11, 22, 3, 4), moved.getBoundingRectangle());
    expect(new Rectangle(1, 2, 3, 4), bounds);
    expect(false, moved.getBoundingRectangle().overlaps(sprite.getBoundingRectangle()));
  }

  static void nativeMemory() {
    try (AIVector3D.Buffer mesh = AIVector3D.calloc(1)) {
      AIVector3D vertex = mesh.get(0).set(3, 0, 4);
      expect(true, refusal(() -> Points.normalize(vertex)).contains("withFactory"));
      expect(List.of(3f, 4f), List.of(mesh.get(0).x(), mesh.get(0).z()));
      Space<AIVector3D> advised =
          Space.of(
              Accessors.derive(AIVector3D.class, "x", "y", "z")
                  .withFactory(
                      (t, c) -> AIVector3D.create().set((float) c[0], (float) c[1], (float) c[2])));
      expect(List.of(0.6f, 3f), List.of(advised.normalize(vertex).x(), vertex.x()));
    }
  }
}

package io.vecbridge.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes;
import com.badlogic.gdx.graphics.g3d.utils.MeshBuilder;
import com.badlogic.gdx.graphics.g3d.utils.shapebuilders.BoxShapeBuilder;
import com.badlogic.gdx.graphics.g3d.utils.shapebuilders.CapsuleShapeBuilder;
import com.badlogic.gdx.graphics.g3d.utils.shapebuilders.ConeShapeBuilder;
import com.badlogic.gdx.graphics.g3d.utils.shapebuilders.CylinderShapeBuilder;
import com.badlogic.gdx.graphics.g3d.utils.shapebuilders.SphereShapeBuilder;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Cylinder;
import com.jme3.scene.shape.Dome;
import com.jme3.scene.shape.Sphere;
import com.jme3.scene.shape.Torus;
import io.vecbridge.Packed;
import io.vecbridge.shape.Box;
import io.vecbridge.shape.Mesh;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Meshes as exporters and engines write them. */
class ExportedMeshesTest {
  /** The area of a regular polygon of 16 corners in the unit circle. */
  private static final double DISC = 8 * Math.sin(Math.PI / 8);

  static Mesh read(String name) throws IOException {
    List<String> lines = Files.readAllLines(Data.file(name));
    Function<String, Stream<String>> fields =
        kind ->
            lines.stream()
                .filter(line -> line.startsWith(kind))
                .flatMap(line -> Stream.of(line.split(" +")).skip(1));
    return Mesh.of(
        Packed.of(fields.apply("v ").mapToDouble(Double::parseDouble).toArray()).interleaved(3),
        fields.apply("f ").mapToInt(index -> Integer.parseInt(index) - 1).toArray());
  }

  /** The volume by the share of random points that it contains. */
  private static double sampled(Mesh mesh) {
    Box box = mesh.bounds();
    Random random = new Random(1);
    return box.size()
        / 20_000
        * (double)
            Stream.generate(
                    () ->
                        IntStream.range(0, 3)
                            .mapToDouble(
                                axis -> box.min(axis) + random.nextDouble() * box.size(axis))
                            .toArray())
                .limit(20_000)
                .filter(mesh::contains)
                .count();
  }

  @Test
  void partsThatOverlapHaveTheirPublishedVolumes() throws IOException {
    Mesh brick = read("meshes/brick.obj");
    assertThat(brick.volume()).isCloseTo(0.303667, within(1e-5));
    assertThat(brick.filled().volume()).isCloseTo(0.949417, within(1e-5));
    Mesh dust = read("meshes/dust.obj");
    assertThat(dust.volume()).isCloseTo(0.0088092, within(2e-7));
    assertThat(dust.filled().volume()).isCloseTo(0.0168995, within(2e-7));
  }

  @Test
  void modelsThatAreDoubledOrOpenGetAnInside() throws IOException {
    Mesh grass = read("meshes/grass-small.obj");
    assertThat(grass.volume()).isZero();
    assertThat(sampled(grass.filled())).isPositive();
    Mesh platform = read("meshes/platform-medium.obj");
    assertThatThrownBy(platform::volume).hasMessageContaining("filled()");
    assertThat(sampled(platform.filled())).isGreaterThan(0.7 * platform.bounds().size());
    Mesh block = read("meshes/angle-block.obj");
    assertThatThrownBy(block::volume).hasMessageContaining("which closes its gaps");
    assertThat(block.welded(1e-9).volume()).isCloseTo(1.14552, within(1e-5));
    assertThat(sampled(block.filled())).isCloseTo(1.14552, within(0.03));
  }

  @Test
  void aCoinWithSomeFacesDoubledAndGapsBesideThem() throws IOException {
    Mesh coin = read("meshes/coin.obj").filled();
    assertThat(sampled(coin)).isCloseTo(0.0201, within(3e-4));
    assertThatThrownBy(coin::volume).hasMessageContaining("welded(1e-7)");
    assertThat(coin.welded(1e-7).volume()).isCloseTo(0.0201, within(1e-4));
  }

  private static Mesh gdx(Consumer<MeshBuilder> shape) {
    MeshBuilder builder = new MeshBuilder();
    builder.begin(
        new VertexAttributes(VertexAttribute.Position()),
        com.badlogic.gdx.graphics.GL20.GL_TRIANGLES);
    shape.accept(builder);
    float[] xyz = new float[3 * builder.getNumVertices()];
    short[] indices = new short[builder.getNumIndices()];
    builder.getVertices(xyz, 0);
    builder.getIndices(indices, 0);
    return Mesh.of(Packed.of(xyz).interleaved(3), indices);
  }

  private static Mesh jme(com.jme3.scene.Mesh mesh) {
    return Mesh.of(
        Packed.of(mesh.getFloatBuffer(VertexBuffer.Type.Position).rewind()).interleaved(3),
        mesh.getBuffer(VertexBuffer.Type.Index).getData().rewind());
  }

  private static void assertSolid(Mesh mesh, double volume, double tolerance) {
    assertThat(mesh.welded(1e-3).volume()).isCloseTo(volume, within(tolerance));
    assertThat(mesh.welded(1e-3).filled().volume()).isCloseTo(volume, within(tolerance));
    assertThat(sampled(mesh.filled())).isCloseTo(mesh.welded(1e-3).volume(), within(0.05 * volume));
  }

  @Test
  void theShapesOfLibGdx() {
    assertSolid(gdx(b -> BoxShapeBuilder.build(b, 1, 2, 3)), 6, 0);
    // Its sines come from a table.
    assertSolid(gdx(b -> CylinderShapeBuilder.build(b, 2, 3, 2, 16)), 3 * DISC, 0.01);
    assertSolid(gdx(b -> ConeShapeBuilder.build(b, 2, 3, 2, 16)), DISC, 0.01);
    assertSolid(gdx(b -> SphereShapeBuilder.build(b, 2, 2, 2, 32, 32)), 4 * Math.PI / 3, 0.05);
    assertSolid(gdx(b -> CapsuleShapeBuilder.build(b, 1, 3, 32)), 7 * Math.PI / 3, 0.1);
  }

  @Test
  void theShapesOfJMonkeyEngine() {
    assertSolid(jme(new com.jme3.scene.shape.Box(1, 2, 3)), 48, 0);
    assertSolid(jme(new Cylinder(2, 16, 1, 3, true)), 3 * DISC, 1e-5);
    assertSolid(jme(new Cylinder(2, 16, 1, 1e-7f, 3, true, false)), DISC, 1e-5);
    assertSolid(jme(new Sphere(32, 32, 1, false, true)), 4 * Math.PI / 3, 0.05);
    assertSolid(jme(new Torus(64, 32, 1, 3)), 6 * Math.PI * Math.PI, 0.6);
    assertThat(sampled(jme(new Dome(32, 32, 1)).filled())).isCloseTo(2 * Math.PI / 3, within(0.06));
  }
}

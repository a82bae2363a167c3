package io.vecbridge.internal.mesh.solid;

import io.vecbridge.internal.math.AffineSpan;
import io.vecbridge.internal.mesh.EdgeChain;
import io.vecbridge.internal.mesh.Faces;
import io.vecbridge.internal.mesh.MeshTopology;
import io.vecbridge.internal.mesh.volume.MeshVolume;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The inside of a mesh by one rule, as a weight for each triangle; or why it has none. */
final class Interior {
  private static final List<String> SPANS =
      List.of(
          "it has no triangles", "it is a single point", "it lies on one line", "it is flat", "");

  private final Faces faces;

  /** The weights of the parts that are closed. */
  private final IntUnaryOperator closed;

  /** The other parts, if they count. */
  private final @Nullable WindingTree bridged;

  /** Why it is not closed: what it spans, or nothing; and its open edges, if any. */
  private final String flat;

  private final @Nullable EdgeChain open;

  private final boolean locates;

  // Threads may race to fill these: each holds final fields only, and any copy will do.
  private @Nullable Crossings crossings;
  private @Nullable MeshVolume volume;
  private @Nullable String weld;

  private Interior(
      Faces faces,
      IntUnaryOperator closed,
      @Nullable WindingTree bridged,
      EdgeChain boundary,
      boolean filled) {
    this.faces = faces;
    this.closed = closed;
    this.bridged = bridged;
    flat = SPANS.get(faces.count() == 0 ? 0 : AffineSpan.of(faces.xyz, faces.corners).length);
    open = boundary.cancels() ? null : boundary;
    locates = filled || isClosed();
  }

  static Interior evenOdd(Faces faces) {
    return new Interior(
        faces,
        triangle -> Crossings.EVEN_ODD,
        null,
        new MeshTopology(faces).boundary(faces.weights(Crossings.EVEN_ODD)),
        false);
  }

  static Interior filled(Faces faces) {
    MeshTopology topology = new MeshTopology(faces);
    FaceOrientation oriented = new FaceOrientation(topology);
    int[] closed = oriented.closed;
    int[] rest = oriented.open;
    int[] odd = Arrays.stream(rest).map(weight -> weight * Crossings.EVEN_ODD).toArray();
    EdgeChain asWound = topology.boundary(rest);
    // Parts that close only together, at T-junctions. If their windings do not agree, the even-odd
    // rule needs none.
    int[] joined = asWound.cancels() ? rest : odd;
    EdgeChain boundary = asWound.cancels() ? asWound : topology.boundary(odd);
    return boundary.cancels()
        ? new Interior(faces, triangle -> closed[triangle] + joined[triangle], null, boundary, true)
        : new Interior(
            faces, triangle -> closed[triangle], new WindingTree(faces, rest), boundary, true);
  }

  boolean isClosed() {
    return open == null && flat.isEmpty();
  }

  boolean locates() {
    return locates;
  }

  /** Returns −1 inside, 0 on a triangle and 1 outside. */
  int locate(double x, double y, double z) {
    if (!locates) {
      throw refusal("inside");
    }
    Crossings known = crossings;
    if (known == null) {
      known = new Crossings(faces);
      crossings = known;
    }
    if (!known.isInBounds(x, y, z)) {
      return 1;
    }
    long winding = known.winding(x, y, z, closed);
    return winding == Crossings.ON_SURFACE
        ? 0
        : (bridged != null ? bridged.isInside(x, y, z, winding) : winding != 0) ? -1 : 1;
  }

  MeshVolume volume(String result) {
    if (!isClosed()) {
      throw refusal(result);
    }
    MeshVolume known = volume;
    if (known == null) {
      known = MeshVolume.of(faces, IntStream.range(0, faces.count()).map(closed).toArray());
      volume = known;
    }
    return known;
  }

  private IllegalStateException refusal(String result) {
    String start = "The mesh has no " + result;
    if (open == null) {
      return new IllegalStateException(start + ", as " + flat);
    }
    if (!flat.isEmpty()) {
      return new IllegalStateException(start + ", as " + flat + ". " + open.describe());
    }
    String remedy = weld;
    remedy = remedy != null ? remedy : open.weld();
    weld = remedy;
    return new IllegalStateException(
        start
            + ", as it is not closed. Use "
            + remedy
            + (locates ? ". " : "; or filled(), which bridges holes to locate points. ")
            + open.describe());
  }
}

package io.vecbridge.internal.mesh.solid;

import io.vecbridge.internal.math.AffineSpan;
import io.vecbridge.internal.mesh.EdgeChain;
import io.vecbridge.internal.mesh.Faces;
import io.vecbridge.internal.mesh.MeshTopology;
import io.vecbridge.internal.mesh.volume.MeshVolume;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The inside of a mesh by one rule, as a weight for each triangle; or why it has none. */
final class Interior {
  private static final List<String> SPANS =
      List.of(
          "it has no triangles", "it is a single point", "it lies on one line", "it is flat", "");

  private final Faces faces;

  /** Null for the even-odd rule. */
  private final @Nullable Filling filling;

  private final Crossings.Weights weights;

  /** Why it is not closed: what it spans, or nothing; and its open edges, if any. */
  private final String flat;

  private final @Nullable EdgeChain open;

  private final boolean locates;

  // Threads may race to fill these: each holds final fields only, and any copy will do.
  private @Nullable Crossings crossings;
  private @Nullable MeshVolume volume;
  private @Nullable String weld;

  private volatile @Nullable Faces bridges;

  Interior(Faces faces, boolean filled) {
    this.faces = faces;
    MeshTopology topology = new MeshTopology(faces);
    if (filled) {
      filling = new Filling(topology);
      long[] each = filling.weights;
      weights = (triangle, sign) -> sign * each[triangle];
      open = filling.bridged == null ? null : filling.rim;
    } else {
      filling = null;
      weights = (triangle, sign) -> Crossings.EVEN_ODD;
      EdgeChain rim = topology.boundary(faces.weights(Crossings.EVEN_ODD));
      open = rim.cancels() ? null : rim;
    }
    flat = SPANS.get(faces.count() == 0 ? 0 : AffineSpan.of(faces.xyz, faces.corners).length);
    locates = filled || isClosed();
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
    long sum = known.winding(x, y, z, weights);
    if (sum == Crossings.ON_SURFACE) {
      return 0;
    }
    WindingTree bridged = filling == null || Filling.isInSolid(sum) ? null : filling.bridged;
    return (bridged == null
            ? Filling.isInside(sum)
            : bridged.isInside(x, y, z, Filling.hosts(sum), Filling.cavities(sum)))
        ? -1
        : 1;
  }

  /** Returns the triangles that close the holes of a filled mesh, or null if there are none. */
  @Nullable Faces bridges() {
    Faces known = bridges;
    if (known == null && filling != null && open != null) {
      known = Bridges.of(faces, filling.bridgeEnds, p -> locate(p[0], p[1], p[2]) <= 0);
      bridges = known;
    }
    return known == null || known.count() == 0 ? null : known;
  }

  MeshVolume volume(String result) {
    if (!isClosed()) {
      throw refusal(result);
    }
    MeshVolume known = volume;
    if (known == null) {
      long[] each = filling != null ? filling.weights : faces.weights(Crossings.EVEN_ODD);
      known = MeshVolume.of(faces, each, Filling::isInside);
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
    remedy =
        remedy != null
            ? remedy
            : open.weld(welded -> new Interior(welded, filling != null).isClosed());
    weld = remedy;
    if (!locates) {
      remedy +=
          (remedy.isEmpty() ? "" : "; or ") + "filled(), which bridges holes to locate points";
    }
    return new IllegalStateException(
        start
            + ", as it is not closed. "
            + (remedy.isEmpty() ? "" : "Use " + remedy + ". ")
            + open.describe());
  }
}

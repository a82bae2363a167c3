package io.vecbridge.geodesy;

import io.vecbridge.index.RegionIndex;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, thread-safe index that tells which of many polygons hold a place; see {@link
 * GlobePolygon#index}. The globe of a query serves only to read it.
 *
 * @param <T> the type of the objects that have the polygons
 */
@SuppressWarnings("exports")
public final class GlobePolygonIndex<T> {
  private final RegionIndex<T> onMap;

  GlobePolygonIndex(RegionIndex<T> onMap) {
    this.onMap = onMap;
  }

  /** Returns the number of objects. */
  public int size() {
    return onMap.size();
  }

  /**
   * Returns the objects whose polygons have a point inside or on the boundary, in input order and
   * in an unmodifiable list.
   */
  public <Q> List<T> containing(Globe<Q> globe, Q point) {
    return onMap.containing(Surface.VECTORS, globe.position(point).onMap());
  }

  /** Returns the first of those {@link #containing} a point, or null. */
  public <Q> @Nullable T firstContainingOrNull(Globe<Q> globe, Q point) {
    return onMap.firstContainingOrNull(Surface.VECTORS, globe.position(point).onMap());
  }
}

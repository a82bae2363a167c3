package io.vecbridge.geodesy;

import java.util.function.Function;

/**
 * An index of polygons; see {@link GlobePolygon#index}.
 *
 * @param <T> the type of the objects that have the polygons
 */
public final class GlobePolygonIndex<T> extends GlobeRegionIndex<T> {
  GlobePolygonIndex(Iterable<? extends T> items, Function<? super T, GlobePolygon> shape) {
    super(items, shape);
  }
}

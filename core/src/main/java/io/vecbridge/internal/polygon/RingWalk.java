package io.vecbridge.internal.polygon;

import io.vecbridge.Space;
import io.vecbridge.internal.math.Predicates;
import io.vecbridge.internal.read.Input;

/** Locates one point against a ring whose vertices arrive one by one. */
public final class RingWalk {
  private final double x;
  private final double y;
  private final boolean finite;
  private double firstX;
  private double firstY;
  private double lastX;
  private double lastY;
  private long vertices;
  private int crossings;
  private boolean onEdge;

  public <T> RingWalk(Space<T> space, T point) {
    Input.requireDimension(Rings.NAME, 2, space, point);
    x = space.get(point, 0);
    y = space.get(point, 1);
    finite = Double.isFinite(x) && Double.isFinite(y);
  }

  public void add(double vertexX, double vertexY) {
    if (!Double.isFinite(vertexX) || !Double.isFinite(vertexY)) {
      throw Input.notFinite(vertices, vertexX, vertexY);
    }
    if (vertices++ == 0) {
      firstX = vertexX;
      firstY = vertexY;
    } else if (finite) {
      int crossing = Predicates.crossing(lastX, lastY, vertexX, vertexY, x, y);
      onEdge |= crossing == Predicates.ON_EDGE;
      crossings += crossing;
    }
    lastX = vertexX;
    lastY = vertexY;
  }

  public int close() {
    if (vertices == 0) {
      throw Input.empty("ring");
    }
    add(firstX, firstY);
    return onEdge ? 0 : Crossing.byParity(crossings);
  }
}

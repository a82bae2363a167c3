package io.vecbridge.internal.kernel;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.WideSums;
import org.jspecify.annotations.Nullable;

/**
 * A visitor that wants only the distance of each point from a query. So it can take wide points in
 * their own arrays.
 */
public abstract class DistanceVisitor extends PointVisitor {
  private final double[] query;

  /** The query, if floats hold it exactly. */
  private final float @Nullable [] floats;

  protected DistanceVisitor(double[] query) {
    super(query.length);
    this.query = query;
    float[] rounded = new float[query.length];
    boolean exact = true;
    for (int axis = 0; axis < query.length; axis++) {
      rounded[axis] = (float) query[axis];
      exact &= rounded[axis] == query[axis];
    }
    floats = exact ? rounded : null;
  }

  /** Takes the distance of point i of the block, which has more than four axes. */
  protected abstract void visit(int i, double distance);

  @Override
  public final void visit(int i, double[] data, int at) {
    visit(i, Norms.distance(data, at, query, 0, dimension));
  }

  /** Whether it {@linkplain #visitArray takes} a backing array. */
  public final boolean takes(@Nullable Object array) {
    return dimension >= WideSums.MIN_AXES
        && (array instanceof double[] || (array instanceof float[] && floats != null));
  }

  /** Takes point i of the block in its backing array. */
  public final void visitArray(int i, Object array) {
    if (array instanceof double[] doubles) {
      visit(i, doubles, 0);
    } else {
      // Squares of floats neither overflow nor underflow in doubles.
      visit(i, Math.sqrt(WideSums.squares(array, 0, requireNonNull(floats), 0, dimension, -1)));
    }
  }
}

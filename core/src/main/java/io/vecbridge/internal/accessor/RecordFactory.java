package io.vecbridge.internal.accessor;

import io.vecbridge.PointFactory;
import java.lang.invoke.MethodHandle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Creates a record of 2 to 4 axes and nothing else by its canonical constructor.
 *
 * @param parts names the type and the access to it
 * @param constructor takes a double per axis, and returns an Object
 * @param otherwise takes over for a result that does not read back
 */
public record RecordFactory<T>(
    List<?> parts, Getters<T> getters, MethodHandle constructor, PointFactory<T> otherwise)
    implements PointFactory<T>, Composite {

  @Override
  public T create(@Nullable T template, double[] c) {
    int n = getters.size();
    T point = construct(n, c[0], c[1], n > 2 ? c[2] : 0, n > 3 ? c[3] : 0);
    for (int axis = 0; axis < n; axis++) {
      if (!NumberTypes.same(getters.get(point, axis), c[axis])) {
        return otherwise.create(template, c);
      }
    }
    return point;
  }

  /** Returns a point that the caller must still read back. */
  @SuppressWarnings("unchecked") // The constructor is that of T.
  public T construct(int n, double x, double y, double z, double w) {
    try {
      return (T)
          (n == 2
              ? (Object) constructor.invokeExact(x, y)
              : n == 3
                  ? (Object) constructor.invokeExact(x, y, z)
                  : (Object) constructor.invokeExact(x, y, z, w));
    } catch (RuntimeException | Error refused) {
      throw refused;
    } catch (Throwable undeclared) {
      throw new IllegalStateException(
          "A canonical constructor threw a checked exception", undeclared);
    }
  }
}

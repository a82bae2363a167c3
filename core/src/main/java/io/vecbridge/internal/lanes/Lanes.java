package io.vecbridge.internal.lanes;

import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * Sums over a run of axes, always in doubles. The order is fixed, so that every implementation
 * gives the same bits:
 *
 * <ol>
 *   <li>Axis k belongs to lane k mod 16. Each lane starts at 0, and takes its terms in order by
 *       {@link Math#fma}.
 *   <li>Lane k + 8 is added to lane k.
 *   <li>The eight are added as ((0 + 1) + (2 + 3)) + ((4 + 5) + (6 + 7)).
 * </ol>
 *
 * <p>A run starts at {@code a[i]} and {@code b[j]}. Its count is a multiple of {@link #COUNT}.
 */
public interface Lanes {
  int COUNT = 16;

  /** The service of the jar that has vector instructions. */
  interface Provider {
    /** Returns null if this JVM lacks them. */
    @Nullable Lanes lanes();
  }

  /** Returns the lanes of a provider, or else scalar ones. */
  static Lanes fastest() {
    try {
      for (Provider provider : ServiceLoader.load(Provider.class, Lanes.class.getClassLoader())) {
        Lanes lanes = provider.lanes();
        if (lanes != null) {
          return lanes;
        }
      }
    } catch (ServiceConfigurationError | LinkageError incubatingApiChanged) {
      // The results are the same without.
    }
    return new ScalarLanes();
  }

  /** Returns a new test of a ray against boxes, with the same kind of instructions. */
  default Slabs newSlabs() {
    return new Slabs();
  }

  /** Σ a·b. */
  double dot(double[] a, int i, double[] b, int j, int count);

  /** Σ a·b. */
  double dot(float[] a, int i, float[] b, int j, int count);

  /**
   * Writes Σ a·a, Σ a·b and Σ b·b. Floats have a form for all three, as converting them costs the
   * most.
   */
  default void products(float[] a, int i, float[] b, int j, int count, double[] sums) {
    sums[0] = dot(a, i, a, i, count);
    sums[1] = dot(a, i, b, j, count);
    sums[2] = dot(b, j, b, j, count);
  }

  /** Σ fma(t, b, a)². */
  double squares(double[] a, int i, double[] b, int j, int count, double t);

  /** Σ fma(t, b, a)². */
  double squares(float[] a, int i, float[] b, int j, int count, double t);
}

package io.vecbridge;

import io.vecbridge.internal.kernel.KernelParts;
import io.vecbridge.internal.kernel.PointAccess;
import io.vecbridge.internal.kernel.PointMap;
import io.vecbridge.internal.kernel.PointQuery;
import io.vecbridge.internal.kernel.Spaces;
import io.vecbridge.internal.kernel.Template;
import java.lang.invoke.MethodHandles;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes spaces and bridges, which only this package can. */
enum Kernels implements Function<PointAccess<?>, Space<?>> {
  NEW_SPACE;

  private static final Template TEMPLATE = new Template(MethodHandles.lookup(), Kernel.class);

  @Override
  public Space<?> apply(PointAccess<?> access) {
    return of(KernelParts.ofSpace(access));
  }

  static Space<?> of(KernelParts parts) {
    Object copy = parts.operands().specialized() ? TEMPLATE.copy(parts) : null;
    return copy != null ? (Space<?>) copy : new Kernel(parts);
  }

  /** Opens the package-private members of this package to the rest of the module. */
  static final class Door extends Spaces.Door {
    @Override
    protected KernelParts parts(Space<?> space) {
      return space.parts();
    }

    @Override
    protected boolean isLinkable(Space<?> space) {
      return space.isLinkable;
    }

    @Override
    protected <T> T map(Space<T> space, PointMap map, T point, @Nullable T dest) {
      return space.map(map, point, dest);
    }

    @Override
    protected PointMap map(Affine affine) {
      return affine.code();
    }

    @Override
    protected <T> double measure(Space<T> space, PointQuery query, T point) {
      return space.measure(query, point);
    }

    @Override
    protected <T> boolean test(Space<T> space, PointQuery query, T point) {
      return space.test(query, point);
    }
  }
}

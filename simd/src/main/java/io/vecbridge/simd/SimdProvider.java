package io.vecbridge.simd;

import io.vecbridge.internal.lanes.Lanes;
import org.jspecify.annotations.Nullable;

/** Offers vector instructions where the JVM has them. It loads without their module. */
public final class SimdProvider implements Lanes.Provider {
  /** For {@link java.util.ServiceLoader}. */
  public SimdProvider() {}

  @Override
  public @Nullable Lanes lanes() {
    // Only the optimising compiler turns the calls into instructions. Without it they are very
    // slow.
    String mode = System.getProperty("java.vm.info", "");
    boolean optimises = !mode.contains("emulated-client") && !mode.contains("interpreted");
    return optimises
            && ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()
            && VectorLanes.isWideEnough()
        ? new VectorLanes()
        : null;
  }
}

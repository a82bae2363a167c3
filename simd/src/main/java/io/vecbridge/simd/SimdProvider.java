package io.vecbridge.simd;

import com.sun.management.HotSpotDiagnosticMXBean;
import io.vecbridge.internal.lanes.Lanes;
import java.lang.management.ManagementFactory;
import org.jspecify.annotations.Nullable;

/** Offers vector instructions where the JVM has them. It loads without their module. */
public final class SimdProvider implements Lanes.Provider {
  /** For {@link java.util.ServiceLoader}. */
  public SimdProvider() {}

  @Override
  public @Nullable Lanes lanes() {
    return has("jdk.incubator.vector") && optimises() && VectorLanes.isWideEnough()
        ? new VectorLanes()
        : null;
  }

  private static boolean has(String module) {
    return ModuleLayer.boot().findModule(module).isPresent();
  }

  /**
   * Only the optimising compiler turns the calls into instructions. Without it they are very slow.
   */
  private static boolean optimises() {
    String mode = System.getProperty("java.vm.info", "");
    return !mode.contains("emulated-client")
        && !mode.contains("interpreted")
        && !(has("jdk.management") && Flags.stopEarly());
  }

  /** It is loaded only where its module is. */
  private static final class Flags {
    static boolean stopEarly() {
      try {
        HotSpotDiagnosticMXBean flags =
            ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
        return flags != null
            && flags.getVMOption("TieredCompilation").getValue().equals("true")
            && flags.getVMOption("TieredStopAtLevel").getValue().matches("[0-3]");
      } catch (IllegalArgumentException | SecurityException noSuchFlags) {
        return false;
      }
    }
  }
}

/** Lets the core use vector instructions for rays and for points of many axes. It has no API. */
module io.vecbridge.simd {
  requires io.vecbridge;
  requires static org.jspecify;

  // Static, so that a JVM that was not given it prints no warning.
  requires static jdk.incubator.vector;

  // It tells whether the optimising compiler runs.
  requires static jdk.management;

  provides io.vecbridge.internal.lanes.Lanes.Provider with
      io.vecbridge.simd.SimdProvider;
}

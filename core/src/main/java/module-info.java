/** Vector arithmetic, shapes, geometry and nearest-neighbour search on any point type. */
@SuppressWarnings("module") // The module with vector instructions is built later.
module io.vecbridge {
  // Not transitive, so that users need no JSpecify jar. Types that show its annotations therefore
  // suppress the "exports" warning.
  requires static org.jspecify;

  // To copy an object without running its constructor.
  requires jdk.unsupported;

  exports io.vecbridge;
  exports io.vecbridge.algorithm;
  exports io.vecbridge.index;
  exports io.vecbridge.shape;
  exports io.vecbridge.internal.lanes to
      io.vecbridge.simd;

  uses io.vecbridge.AccessorProvider;
  uses io.vecbridge.internal.lanes.Lanes.Provider;
}

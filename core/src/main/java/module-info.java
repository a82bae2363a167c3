/** Vector arithmetic, shapes, geometry and nearest-neighbour search on any point type. */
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

  uses io.vecbridge.AccessorProvider;
}

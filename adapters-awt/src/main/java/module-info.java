/** Accessors for the transform, rectangles and circles of AWT. */
module io.vecbridge.awt {
  requires transitive io.vecbridge;
  // Static, so that this module does no harm without the library.
  requires static java.desktop;
  requires static org.jspecify;

  provides io.vecbridge.AccessorProvider with
      io.vecbridge.awt.internal.AwtProvider;
}

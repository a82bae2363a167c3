/** Accessors for the matrices, rotations, boxes and balls of libGDX. */
@SuppressWarnings("requires-automatic") // The library has no module descriptor.
module io.vecbridge.gdx {
  requires transitive io.vecbridge;
  // Static, so that this module does no harm without the library.
  requires static gdx;
  requires static org.jspecify;

  provides io.vecbridge.AccessorProvider with
      io.vecbridge.gdx.internal.GdxProvider;
}

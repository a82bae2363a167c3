/** Accessors for the matrices, rotations, poses and bounding volumes of jMonkeyEngine. */
@SuppressWarnings("requires-automatic") // The library has no module descriptor.
module io.vecbridge.jme {
  requires transitive io.vecbridge;
  // Static, so that this module does no harm without the library.
  requires static jme3.core;
  requires static org.jspecify;

  provides io.vecbridge.AccessorProvider with
      io.vecbridge.jme.internal.JmeProvider;
}

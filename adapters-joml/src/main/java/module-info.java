/** Accessors for JOML vectors, matrices and rotations. */
module io.vecbridge.joml {
  requires transitive io.vecbridge;
  // Static, so that this module does no harm without the library.
  requires static org.joml;
  requires static org.jspecify;

  exports io.vecbridge.joml;

  provides io.vecbridge.AccessorProvider with
      io.vecbridge.joml.internal.JomlProvider;
}

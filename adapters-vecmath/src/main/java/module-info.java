/**
 * Accessors for the matrices, rotations and general vectors of vecmath, as in Java 3D and JBullet.
 */
@SuppressWarnings("requires-automatic") // The library has no module descriptor.
module io.vecbridge.vecmath {
  requires transitive io.vecbridge;
  // Static, so that this module does no harm without the library.
  requires static vecmath;
  requires static org.jspecify;

  provides io.vecbridge.AccessorProvider with
      io.vecbridge.vecmath.internal.VecmathProvider;
}

/** Accessors for the vectors, matrices, rotations and balls of Hipparchus, as in Orekit. */
@SuppressWarnings("requires-automatic") // The library has no module descriptor.
module io.vecbridge.hipparchus {
  requires transitive io.vecbridge;
  // Static, so that this module does no harm without the library.
  requires static hipparchus.core;
  requires static hipparchus.geometry;
  requires static org.jspecify;

  provides io.vecbridge.AccessorProvider with
      io.vecbridge.hipparchus.internal.HipparchusProvider;
}

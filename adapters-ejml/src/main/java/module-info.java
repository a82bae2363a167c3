/** Accessors for EJML. */
@SuppressWarnings("requires-automatic") // The library has no module descriptor.
module io.vecbridge.ejml {
  requires transitive io.vecbridge;
  // Static, so that this module does no harm without the library.
  requires static ejml.core;
  requires static ejml.simple;
  requires static org.jspecify;

  exports io.vecbridge.ejml;

  provides io.vecbridge.AccessorProvider with
      io.vecbridge.ejml.internal.EjmlProvider;
}

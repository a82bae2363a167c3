/** Accessors for Apache Commons Math 3. */
@SuppressWarnings("requires-automatic") // The library has no module descriptor.
module io.vecbridge.commonsmath {
  requires transitive io.vecbridge;
  // Static, so that this module does no harm without the library.
  requires static commons.math3;
  requires static org.jspecify;

  exports io.vecbridge.commonsmath;

  provides io.vecbridge.AccessorProvider with
      io.vecbridge.commonsmath.internal.CommonsMathProvider;
}

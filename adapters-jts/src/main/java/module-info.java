/** Accessors for the JTS Topology Suite. */
@SuppressWarnings("requires-automatic") // The library has no module descriptor.
module io.vecbridge.jts {
  requires transitive io.vecbridge;
  // Static, so that this module does no harm without the library.
  requires static org.locationtech.jts;
  requires static org.jspecify;

  exports io.vecbridge.jts;

  provides io.vecbridge.AccessorProvider with
      io.vecbridge.jts.internal.JtsProvider;
}

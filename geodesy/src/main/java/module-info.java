/** Distance, area, containment and search on longitude and latitude, for any point type. */
@SuppressWarnings("requires-automatic") // GeographicLib has no module descriptor.
module io.vecbridge.geodesy {
  requires transitive io.vecbridge;
  requires GeographicLib.Java;
  requires static org.jspecify;

  exports io.vecbridge.geodesy;
}

/** Names no adapter and opens nothing: discovery must work all the same. */
module app {
  requires io.vecbridge.geodesy;
  requires org.joml;
  requires commons.math3;
  requires org.locationtech.jts;

  exports app;
}

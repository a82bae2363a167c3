# The adapter knows these types by name.
-keepnames class org.locationtech.jts.geom.Coordinate*,org.locationtech.jts.geom.Point,org.locationtech.jts.geom.Envelope,org.locationtech.jts.math.Vector*,org.locationtech.jts.geom.util.AffineTransformation

# The library, or a newer or optional part of it, may be absent.
-dontwarn io.vecbridge.jts.**

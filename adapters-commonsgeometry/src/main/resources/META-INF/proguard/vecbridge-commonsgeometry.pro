# The adapter knows these types by name.
-keepnames class org.apache.commons.geometry.**.AffineTransformMatrix*,org.apache.commons.geometry.**Rotation*,org.apache.commons.geometry.**.Bounds?D,org.apache.commons.geometry.**.shape.*,org.apache.commons.numbers.quaternion.Quaternion

# The library may be absent.
-dontwarn io.vecbridge.commonsgeometry.**

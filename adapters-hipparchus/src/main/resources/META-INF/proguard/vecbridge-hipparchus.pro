# The adapter knows these types by name.
-keepnames class org.hipparchus.linear.*Real*,org.hipparchus.complex.Quaternion,org.hipparchus.**.Rotation,org.hipparchus.**.EnclosingBall

# The library may be absent.
-dontwarn io.vecbridge.hipparchus.**

# The adapter knows these types by name.
-keepnames class org.joml.Vector*,org.joml.Matrix*,org.joml.Quaternion*,org.joml.AxisAngle4*

# The library, or a newer or optional part of it, may be absent.
-dontwarn io.vecbridge.joml.**

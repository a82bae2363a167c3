# The adapter knows these types by name.
-keepnames class javax.vecmath.Matrix*,javax.vecmath.Quat4*,javax.vecmath.AxisAngle4*,javax.vecmath.G*

# The library may be absent.
-dontwarn io.vecbridge.vecmath.**

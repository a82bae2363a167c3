# The adapter knows these types by name.
-keepnames class org.apache.commons.math3.**Vector*,org.apache.commons.math3.complex.Complex,org.apache.commons.math3.ml.clustering.*
-keepnames class org.apache.commons.math3.**.Rotation,org.apache.commons.math3.complex.Quaternion,org.apache.commons.math3.linear.RealMatrix

# The library, or a newer or optional part of it, may be absent.
-dontwarn io.vecbridge.commonsmath.**

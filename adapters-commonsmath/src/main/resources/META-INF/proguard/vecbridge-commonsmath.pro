# The adapter knows these types by name.
-keepnames class org.apache.commons.math3.**Vector*,org.apache.commons.math3.complex.Complex,org.apache.commons.math3.ml.clustering.*

# The library, or a newer or optional part of it, may be absent.
-dontwarn io.vecbridge.commonsmath.**

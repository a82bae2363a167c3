# The adapter knows these types by name.
-keepnames class org.ejml.data.*,org.ejml.simple.SimpleMatrix

# The library, or a newer or optional part of it, may be absent.
-dontwarn io.vecbridge.ejml.**

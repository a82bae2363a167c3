# The adapter knows these types by name.
-keepnames class com.jme3.math.*,com.jme3.bounding.Bounding*

# The library may be absent.
-dontwarn io.vecbridge.jme.**

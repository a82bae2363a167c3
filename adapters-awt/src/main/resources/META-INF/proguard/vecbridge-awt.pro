# The library may be absent.
-dontwarn io.vecbridge.awt.**

# The adapter knows these types by name.
-keepnames class com.badlogic.gdx.math.*,com.badlogic.gdx.math.collision.*

# The library may be absent.
-dontwarn io.vecbridge.gdx.**

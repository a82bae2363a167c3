# The adapter knows these types by name.
-keepnames class javafx.scene.transform.Transform,javafx.geometry.Bounds,javafx.geometry.Rectangle2D,javafx.scene.shape.Circle

# The library may be absent.
-dontwarn io.vecbridge.javafx.**

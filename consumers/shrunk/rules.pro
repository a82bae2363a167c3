-keep class shrunk.Main { public static void main(java.lang.String[]); }

# The one rule that the manual asks for.
-keep class shrunk.Main$Sprite { *; }

# JOML's own optional parts.
-dontwarn org.joml.**

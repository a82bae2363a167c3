# Templates are copied from their class files at run time, and method handles are looked up by name.
# A shrinker sees neither, so the library stays as it is.
-keep class io.vecbridge.** { *; }
-keepattributes Signature,InnerClasses,EnclosingMethod,RuntimeVisibleAnnotations,MethodParameters,Record,NestHost,NestMembers

# Adapters are found through ServiceLoader.
-keep class * implements io.vecbridge.AccessorProvider { <init>(); }

# Accessors are derived from the names of members.
-keep @io.vecbridge.Coordinates class * { *; }
-if @io.vecbridge.Coordinates class *
-keep class * extends <1> { *; }
-keepclasseswithmembers class * extends java.lang.Record { *** x; *** y; <fields>; <methods>; }

# Absent at run time or on Android, or with the signature of each call site.
-dontwarn org.jspecify.annotations.**
-dontwarn io.vecbridge.internal.Platform
-dontwarn java.lang.invoke.MethodHandle

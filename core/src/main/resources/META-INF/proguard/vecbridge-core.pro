# Templates are copied from their class files at run time, and method handles are looked up by name.
# A shrinker sees neither, so the library stays as it is.
-keep class io.vecbridge.** { *; }
-keepattributes Signature,InnerClasses,EnclosingMethod,RuntimeVisibleAnnotations,AnnotationDefault,MethodParameters,Record,NestHost,NestMembers

# Adapters are found through ServiceLoader.
-keep class * implements io.vecbridge.AccessorProvider { <init>(); }

# Accessors are derived from the names of members.
-keep @io.vecbridge.Coordinates class * { *; }
-if @io.vecbridge.Coordinates class *
-keep class * extends <1> { *; }
-keepclasseswithmembers class * extends java.lang.Record { *** x; *** y; <fields>; <methods>; }

# So are rotations, poses, boxes and balls. The names of their classes count too.
-keep @io.vecbridge.Holds class * { *; }
-if @io.vecbridge.Holds class *
-keep class * extends <1> { *; }
-keepclasseswithmembers class * extends java.lang.Record { *** i; *** j; *** k; *** r; <fields>; <methods>; }
-keepclasseswithmembers class * extends java.lang.Record { *** *adians*; <fields>; <methods>; }
-keepclasseswithmembers class * extends java.lang.Record { *** *egrees*; <fields>; <methods>; }
-keepclasseswithmembers class * extends java.lang.Record { *** min*; *** max*; <fields>; <methods>; }
-keepclasseswithmembers class * extends java.lang.Record { *** radius; <fields>; <methods>; }
-keepclasseswithmembers class * extends java.lang.Record { *** *otation*; <fields>; <methods>; }
-keepclasseswithmembers class * extends java.lang.Record { *** *rientation*; <fields>; <methods>; }
-keepclasseswithmembers class * extends java.lang.Record { *** pos*; <fields>; <methods>; }
-keepclasseswithmembers class * extends java.lang.Record { *** *Pos*; <fields>; <methods>; }
-keepclasseswithmembers class * extends java.lang.Record { *** trans*; <fields>; <methods>; }
-keepclasseswithmembers class * extends java.lang.Record { *** *Trans*; <fields>; <methods>; }
-keepclasseswithmembers class * extends java.lang.Record { *** origin*; <fields>; <methods>; }
-keepclasseswithmembers class * extends java.lang.Record { *** loc*; <fields>; <methods>; }
-keepclasseswithmembers class * extends java.lang.Record { *** cent*; <fields>; <methods>; }
-keepclasseswithmembers class * extends java.lang.Record { *** offset*; <fields>; <methods>; }
-keepclasseswithmembers class * extends java.lang.Record { *** point*; <fields>; <methods>; }
-keepclasseswithmembers class * extends java.lang.Record { *** xyz; <fields>; <methods>; }
-keepclasseswithmembers class * extends java.lang.Record { *** at; <fields>; <methods>; }
-keepclasseswithmembers class * extends java.lang.Record { *** p; <fields>; <methods>; }
-keepclasseswithmembers class * extends java.lang.Record { *** t; <fields>; <methods>; }

# Absent at run time or on Android, or with the signature of each call site.
-dontwarn org.jspecify.annotations.**
-dontwarn io.vecbridge.internal.Platform
-dontwarn java.lang.invoke.MethodHandle

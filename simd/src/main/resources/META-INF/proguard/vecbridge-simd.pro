# Used only where the JVM has it.
-dontwarn jdk.incubator.vector.**

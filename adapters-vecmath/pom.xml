<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.vecbridge</groupId>
    <artifactId>vecbridge-adapter-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../adapter-parent</relativePath>
  </parent>

  <artifactId>vecbridge-vecmath</artifactId>
  <name>vecbridge-vecmath</name>
  <description>Accessors for the matrices, rotations and general vectors of vecmath, as in Java 3D and JBullet.</description>

  <properties>
    <module.name>io.vecbridge.vecmath</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>${vecmath.group}</groupId>
      <artifactId>vecmath</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>

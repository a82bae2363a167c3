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

  <artifactId>vecbridge-jts</artifactId>
  <name>vecbridge-jts</name>
  <description>Accessors for JTS coordinates and points, and polygon conversion.</description>

  <properties>
    <module.name>io.vecbridge.jts</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.vecbridge</groupId>
    <artifactId>vecbridge-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>vecbridge-geodesy</artifactId>
  <name>vecbridge-geodesy</name>
  <description>Distance, area, containment and search on longitude and latitude, for any point type.</description>

  <dependencies>
    <dependency>
      <groupId>io.vecbridge</groupId>
      <artifactId>vecbridge-core</artifactId>
    </dependency>
    <dependency>
      <groupId>net.sf.geographiclib</groupId>
      <artifactId>GeographicLib-Java</artifactId>
    </dependency>
  </dependencies>
</project>

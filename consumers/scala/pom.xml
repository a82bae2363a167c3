<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- Names a Scala compiler, which .ci/packaging fetches and runs: that of 2.13, and with -Pscala3 that of 3. -->
  <groupId>org.example</groupId>
  <artifactId>scala</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <properties>
    <compiler>scala-compiler</compiler>
    <compiler.version>2.13.18</compiler.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.scala-lang</groupId>
      <artifactId>${compiler}</artifactId>
      <version>${compiler.version}</version>
    </dependency>
    <dependency>
      <groupId>io.vecbridge</groupId>
      <artifactId>vecbridge-core</artifactId>
      <version>0.1.0</version>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>scala3</id>
      <properties>
        <compiler>scala3-compiler_3</compiler>
        <compiler.version>3.3.9</compiler.version>
      </properties>
    </profile>
  </profiles>
</project>

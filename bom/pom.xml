<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.vecbridge</groupId>
    <artifactId>vecbridge-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>vecbridge-bom</artifactId>
  <packaging>pom</packaging>
  <name>vecbridge-bom</name>
  <description>The versions of all vecbridge artifacts.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>io.vecbridge</groupId>
        <artifactId>vecbridge-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.vecbridge</groupId>
        <artifactId>vecbridge-joml</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.vecbridge</groupId>
        <artifactId>vecbridge-commonsmath</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.vecbridge</groupId>
        <artifactId>vecbridge-ejml</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.vecbridge</groupId>
        <artifactId>vecbridge-jts</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.vecbridge</groupId>
        <artifactId>vecbridge-geodesy</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.vecbridge</groupId>
        <artifactId>vecbridge-testkit</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
        <configuration>
          <updatePomFile>true</updatePomFile>
          <pomElements>
            <dependencyManagement>keep</dependencyManagement>
            <dependencies>remove</dependencies>
          </pomElements>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

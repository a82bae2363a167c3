<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.vecbridge</groupId>
    <artifactId>vecbridge-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <!-- What every adapter needs. Each adds its library, with the scope provided, and sets module.name. -->
  <artifactId>vecbridge-adapter-parent</artifactId>
  <packaging>pom</packaging>
  <name>vecbridge-adapter-parent</name>

  <dependencies>
    <dependency>
      <groupId>io.vecbridge</groupId>
      <artifactId>vecbridge-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.vecbridge</groupId>
      <artifactId>vecbridge-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <additionalOptions>
            <!-- An adapter without public classes gets just the page of its module. -->
            <additionalOption>--module ${module.name}</additionalOption>
            <!-- JOML's descriptor names an incubator module. This leaves doclint on. -->
            <additionalOption>-XD-Xlint:none</additionalOption>
          </additionalOptions>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

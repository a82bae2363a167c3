<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.vecbridge</groupId>
    <artifactId>vecbridge-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>vecbridge-simd</artifactId>
  <name>vecbridge-simd</name>
  <description>Vector instructions for rays and for points of many axes, from jdk.incubator.vector.</description>

  <properties>
    <!-- JDK 17 cannot be kept from warning of an incubating module. .ci/run looks for other warnings. -->
    <lint.strictness>-Xlint:all</lint.strictness>
    <!-- Outside the lint profile, that warning is not shown. -->
    <maven.compiler.showWarnings>false</maven.compiler.showWarnings>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.vecbridge</groupId>
      <artifactId>vecbridge-core</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <!-- There is no public API. -->
          <skip>true</skip>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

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

  <artifactId>vecbridge-joml</artifactId>
  <name>vecbridge-joml</name>
  <description>Accessors for JOML vectors.</description>

  <properties>
    <module.name>io.vecbridge.joml</module.name>
    <!-- This hides the warning of an incubator module, which the lint profile below explains. -->
    <maven.compiler.showWarnings>false</maven.compiler.showWarnings>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.joml</groupId>
      <artifactId>joml</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!--
      JOML's descriptor names an incubator module, and javac 17 warns of that with no way to silence it.
      So the module is compiled without -Werror, and its classes once more, with it, on the class path.
    -->
    <profile>
      <id>lint</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.self="override"/>
                </configuration>
              </execution>
              <execution>
                <id>lint-on-class-path</id>
                <phase>process-sources</phase>
                <goals>
                  <goal>compile</goal>
                </goals>
                <configuration>
                  <outputDirectory>${project.build.directory}/lint-classes</outputDirectory>
                  <excludes>
                    <exclude>module-info.java</exclude>
                  </excludes>
                  <compilerArgs combine.children="append">
                    <arg>-sourcepath</arg>
                    <arg>${project.build.directory}/lint-classes</arg>
                    <arg>${errorprone} -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=io.vecbridge</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

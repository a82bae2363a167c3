<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.vecbridge</groupId>
    <artifactId>vecbridge-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>vecbridge-examples</artifactId>
  <name>vecbridge-examples</name>
  <description>Small programs, and the test that runs the manual.</description>

  <properties>
    <maven.source.skip>true</maven.source.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.vecbridge</groupId>
      <artifactId>vecbridge-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.vecbridge</groupId>
      <artifactId>vecbridge-joml</artifactId>
    </dependency>
    <dependency>
      <groupId>io.vecbridge</groupId>
      <artifactId>vecbridge-commonsmath</artifactId>
    </dependency>
    <dependency>
      <groupId>io.vecbridge</groupId>
      <artifactId>vecbridge-ejml</artifactId>
    </dependency>
    <dependency>
      <groupId>io.vecbridge</groupId>
      <artifactId>vecbridge-jts</artifactId>
    </dependency>
    <dependency>
      <groupId>io.vecbridge</groupId>
      <artifactId>vecbridge-geodesy</artifactId>
    </dependency>
    <dependency>
      <groupId>org.joml</groupId>
      <artifactId>joml</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-simple</artifactId>
    </dependency>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.vecbridge</groupId>
      <artifactId>vecbridge-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- -Dexample=NAME runs that class after compiling it. -->
    <profile>
      <id>example</id>
      <activation>
        <property>
          <name>example</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.6.4</version>
            <executions>
              <execution>
                <phase>compile</phase>
                <goals>
                  <goal>java</goal>
                </goals>
                <configuration>
                  <mainClass>io.vecbridge.examples.${example}</mainClass>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

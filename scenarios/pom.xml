<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>myobench</groupId>
    <artifactId>myobench-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>myobench-scenarios</artifactId>
  <description>Scenario model, data sets, protocols, studies and the built-in library</description>

  <dependencies>
    <dependency>
      <groupId>myobench</groupId>
      <artifactId>myobench-simulator</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>myobench</groupId>
      <artifactId>myobench-system</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>myobench</groupId>
      <artifactId>myobench-reports</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>myobench</groupId>
      <artifactId>myobench-hardware-in-loop</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>library</directory>
        <targetPath>myobench/scenarios/library</targetPath>
      </resource>
    </resources>
  </build>
</project>

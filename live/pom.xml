<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>myobench</groupId>
    <artifactId>myobench-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>myobench-live</artifactId>
  <description>A running signal shown in a browser, and recorded as it comes</description>

  <dependencies>
    <dependency>
      <groupId>myobench</groupId>
      <artifactId>myobench-system</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- The page's plots. PageFiles names this version too. -->
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>uplot</artifactId>
      <version>1.6.30</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>

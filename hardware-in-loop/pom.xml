<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>myobench</groupId>
    <artifactId>myobench-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>myobench-hardware-in-loop</artifactId>
  <description>Amplifier drivers, stimulus outputs, their emulators, and bench measurements</description>

  <dependencies>
    <dependency>
      <groupId>myobench</groupId>
      <artifactId>myobench-reports</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- SerialLink calls a private constructor of this version. -->
    <dependency>
      <groupId>com.fazecast</groupId>
      <artifactId>jSerialComm</artifactId>
      <version>2.11.4</version>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
    </dependency>
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.kinbo</groupId>
    <artifactId>kinbo</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>kinbo-plugins</artifactId>
  <packaging>pom</packaging>
  <description>The test kit, the examples, new-plugin and the cluster</description>

  <modules>
    <module>testkit</module>
    <module>model</module>
    <module>routing</module>
    <module>sheets</module>
    <module>examples/neighborhood</module>
    <module>examples/problem</module>
    <module>examples/strategy</module>
    <module>examples/operators</module>
    <module>examples/rule</module>
    <module>examples/embedding</module>
    <module>examples/models</module>
    <module>examples/starters</module>
    <module>scaffold</module>
    <module>cluster</module>
  </modules>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.kinbo</groupId>
    <artifactId>kinbo</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>kinbo-plugins</artifactId>
  <packaging>pom</packaging>
  <description>The source of the test kit and the example plugins</description>

  <modules>
    <module>testkit</module>
    <module>example-neighborhood</module>
    <module>example-problem</module>
    <module>example-strategy</module>
    <module>example-embedding</module>
    <module>scaffold</module>
    <module>cluster</module>
    <module>acceptance</module>
  </modules>
</project>

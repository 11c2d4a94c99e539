<?xml version="1.0" encoding="UTF-8"?>
<!-- A project that knows Kinbo only by its Maven coordinates. The library script sets kinbo.version. -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>outside</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.kinbo</groupId>
      <artifactId>kinbo-engine</artifactId>
      <version>${kinbo.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.kinbo</groupId>
      <artifactId>kinbo-problem-tsp</artifactId>
      <version>${kinbo.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.kinbo</groupId>
      <artifactId>kinbo-model</artifactId>
      <version>${kinbo.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
      </plugin>
    </plugins>
  </build>
</project>

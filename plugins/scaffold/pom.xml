<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.kinbo</groupId>
    <artifactId>kinbo-plugins</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>kinbo-scaffold</artifactId>
  <description>The new-plugin command</description>

  <dependencies>
    <dependency>
      <groupId>dev.kinbo</groupId>
      <artifactId>kinbo-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <!-- Packed into this jar, to be handed to each new project. -->
    <dependency>
      <groupId>dev.kinbo</groupId>
      <artifactId>kinbo-testkit</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <!-- A new project is a copy of an example, so the build compiles and tests every template. -->
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../examples</directory>
        <includes>
          <include>neighborhood/src/**</include>
          <include>rule/src/**</include>
          <include>rule/sample.csv</include>
          <include>starters/src/**</include>
          <include>starters/samples/*</include>
          <include>strategy/src/**</include>
        </includes>
        <targetPath>plugin-templates</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>pack-testkit</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeArtifactIds>kinbo-testkit</includeArtifactIds>
              <outputDirectory>${project.build.outputDirectory}/plugin-templates</outputDirectory>
              <overWriteSnapshots>true</overWriteSnapshots>
              <stripVersion>true</stripVersion>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.hubcover</groupId>
    <artifactId>hubcover-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>hubcover-solver-contract</artifactId>
  <description>The JUnit tests that every solver adapter must pass.</description>

  <properties>
    <module.name>org.hubcover.solver.contract</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.hubcover</groupId>
      <artifactId>hubcover-solver-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>compile</scope>
    </dependency>
  </dependencies>
</project>

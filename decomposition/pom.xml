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
  <artifactId>hubcover-decomposition</artifactId>
  <description>Benders decomposition for any master and subproblems.</description>

  <properties>
    <module.name>org.hubcover.decomposition</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.hubcover</groupId>
      <artifactId>hubcover-solver-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hubcover</groupId>
      <artifactId>hubcover-ortools-adapter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.hubcover</groupId>
      <artifactId>hubcover-cplex-adapter</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

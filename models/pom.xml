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
  <artifactId>hubcover-models</artifactId>
  <description>The hub models: evaluators, formulations and exact methods.</description>

  <properties>
    <module.name>org.hubcover.models</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.hubcover</groupId>
      <artifactId>hubcover-instances</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hubcover</groupId>
      <artifactId>hubcover-decomposition</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hubcover</groupId>
      <artifactId>hubcover-epsilon</artifactId>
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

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
  <artifactId>hubcover-cli</artifactId>
  <description>The hubcover command line.</description>

  <properties>
    <module.name>org.hubcover.cli</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.hubcover</groupId>
      <artifactId>hubcover-heuristics</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hubcover</groupId>
      <artifactId>hubcover-ortools-adapter</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hubcover</groupId>
      <artifactId>hubcover-cplex-adapter</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hubcover</groupId>
      <artifactId>hubcover-gurobi-adapter</artifactId>
    </dependency>
    <dependency>
      <groupId>commons-cli</groupId>
      <artifactId>commons-cli</artifactId>
      <version>1.11.0</version>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
      <version>7.0.0</version>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.4.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Lays out the jars that the launcher runs. -->
    <profile>
      <id>app</id>
      <properties>
        <app.lib>${maven.multiModuleProjectDirectory}/target/app/lib</app.lib>
      </properties>
      <build>
        <finalName>${project.artifactId}</finalName>
        <plugins>
          <plugin>
            <artifactId>maven-jar-plugin</artifactId>
            <configuration>
              <outputDirectory>${app.lib}</outputDirectory>
              <archive>
                <manifest>
                  <addClasspath>true</addClasspath>
                  <mainClass>org.hubcover.cli.Main</mainClass>
                </manifest>
              </archive>
            </configuration>
          </plugin>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>copy-dependencies</goal>
                </goals>
                <configuration>
                  <includeScope>runtime</includeScope>
                  <outputDirectory>${app.lib}</outputDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

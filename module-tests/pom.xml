<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>templatia</groupId>
    <artifactId>templatia-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>templatia-module-tests</artifactId>
  <description>Consumers of the built jars: tests, the example app, benchmarks, fuzzing and a Spark job.</description>
  <packaging>pom</packaging>

  <modules>
    <module>acceptance</module>
    <module>example</module>
    <module>deployment</module>
  </modules>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.source.skip>true</maven.source.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <profiles>
    <profile>
      <id>benchmark</id>
      <modules>
        <module>benchmarks</module>
      </modules>
    </profile>
    <profile>
      <id>fuzz</id>
      <modules>
        <module>fuzz</module>
      </modules>
    </profile>
    <profile>
      <id>spark</id>
      <modules>
        <module>spark</module>
      </modules>
    </profile>
    <profile>
      <id>peers</id>
      <modules>
        <module>peers</module>
      </modules>
    </profile>
  </profiles>
</project>

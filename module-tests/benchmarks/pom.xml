<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>templatia</groupId>
    <artifactId>templatia-module-tests</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>templatia-benchmarks</artifactId>
  <description>JMH benchmarks against hand-written code and peer libraries.</description>

  <properties>
    <jmh.version>1.37</jmh.version>
    <!-- Set these with -D: a short run, a part of the jobs' names, and an access log to read. -->
    <benchmark.quick>false</benchmark.quick>
    <benchmark.only/>
    <benchmark.log/>
    <benchmark.skip>false</benchmark.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>templatia</groupId>
      <artifactId>templatia-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>templatia</groupId>
      <artifactId>templatia-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>templatia</groupId>
      <artifactId>templatia-converters-time</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>templatia</groupId>
      <artifactId>templatia-converters-net</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.mug</groupId>
      <artifactId>mug</artifactId>
      <version>9.0</version>
    </dependency>
    <dependency>
      <groupId>org.opensearch</groupId>
      <artifactId>opensearch-dissect</artifactId>
      <version>2.19.0</version>
    </dependency>
    <dependency>
      <groupId>com.google.re2j</groupId>
      <artifactId>re2j</artifactId>
      <version>1.8</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>2.22.3</version>
    </dependency>
    <dependency>
      <groupId>com.univocity</groupId>
      <artifactId>univocity-parsers</artifactId>
      <version>2.9.1</version>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
      <version>4.0.0</version>
    </dependency>
    <dependency>
      <groupId>com.samskivert</groupId>
      <artifactId>jmustache</artifactId>
      <version>1.16</version>
    </dependency>
    <dependency>
      <groupId>gg.jte</groupId>
      <artifactId>jte</artifactId>
      <version>3.2.5</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <proc combine.self="override"/>
          <annotationProcessorPaths>
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
          <!-- The code by hand gets javac's usual, fastest concatenation. -->
          <compilerArgs combine.self="override">
            <arg>-Xlint:all,-processing</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <executions>
          <execution>
            <id>run</id>
            <phase>package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <skip>${benchmark.skip}</skip>
              <executable>${java.home}/bin/java</executable>
              <workingDirectory>${session.executionRootDirectory}</workingDirectory>
              <arguments>
                <!-- Or the growth table would time the first touch of each page of the heap. -->
                <argument>-Xms1g</argument>
                <argument>-XX:+AlwaysPreTouch</argument>
                <argument>-Dbenchmark.quick=${benchmark.quick}</argument>
                <argument>-Dbenchmark.only=${benchmark.only}</argument>
                <argument>-Dbenchmark.log=${benchmark.log}</argument>
                <argument>-classpath</argument>
                <classpath/>
                <argument>templatia.benchmarks.Main</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

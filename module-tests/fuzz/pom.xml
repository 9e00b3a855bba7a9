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

  <artifactId>templatia-fuzz</artifactId>
  <description>Jazzer targets for the parsers.</description>

  <properties>
    <!-- Set these with -D: the time for each target, and a part of the targets' names. -->
    <fuzz.seconds>180</fuzz.seconds>
    <fuzz.only/>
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
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer</artifactId>
      <version>0.30.0</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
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
              <executable>${java.home}/bin/java</executable>
              <arguments>
                <argument>-Dfuzz.seconds=${fuzz.seconds}</argument>
                <argument>-Dfuzz.only=${fuzz.only}</argument>
                <argument>-classpath</argument>
                <classpath/>
                <argument>templatia.fuzz.Main</argument>
                <argument>${project.build.directory}/runs</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

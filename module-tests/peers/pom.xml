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

  <artifactId>templatia-peers</artifactId>
  <description>Compares the layouts CSV and INI with libraries that others wrote.</description>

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
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
      <version>4.0.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-configuration2</artifactId>
      <version>2.15.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>lint</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <compilerArgs combine.children="append">
                <!-- Maven puts target/classes on the path, though this module has only tests. -->
                <arg>-Xlint:-path</arg>
              </compilerArgs>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

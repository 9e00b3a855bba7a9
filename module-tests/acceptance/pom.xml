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

  <artifactId>templatia-acceptance</artifactId>
  <description>Tests of the four modules together, through the public API.</description>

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
  </dependencies>

  <profiles>
    <!-- Few examples use a template often enough to reach its generated code, so they run again
         with that code from the first call. Not under -Dtest, which would replace the selection. -->
    <profile>
      <id>contract-on-the-fast-path</id>
      <activation>
        <property>
          <name>!test</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>fast-path</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <includes>
                    <include>templatia/acceptance/contract/*Test.java</include>
                    <include>templatia/acceptance/release/ReleasedTextTest.java</include>
                  </includes>
                  <reportNameSuffix>fast-path</reportNameSuffix>
                  <systemPropertyVariables>
                    <templatia.hotAfter>0</templatia.hotAfter>
                  </systemPropertyVariables>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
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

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

  <artifactId>templatia-spark</artifactId>
  <description>A Spark job that sends a template to executors in other JVMs.</description>

  <properties>
    <!-- Set this with -D: an access log in the combined format, from the project's top folder. -->
    <spark.log>../shared/data/access-log/access.log</spark.log>
    <spark.scala>2.13</spark.scala>
    <spark.folder>${project.build.directory}/spark-home</spark.folder>
    <spark.job>${project.build.directory}/job.jar</spark.job>
  </properties>

  <dependencies>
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
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_${spark.scala}</artifactId>
      <version>4.3.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Executors start from Spark's jars alone. As on a cluster, the job's jar is sent to them. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.9.0</version>
        <executions>
          <execution>
            <id>spark-home</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>provided</includeScope>
              <outputDirectory>${spark.folder}/jars</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.1</version>
        <executions>
          <execution>
            <id>job</id>
            <phase>package</phase>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${spark.job}</outputFile>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
              </transformers>
            </configuration>
          </execution>
        </executions>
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
              <executable>${java.home}/bin/java</executable>
              <workingDirectory>${project.basedir}/../..</workingDirectory>
              <environmentVariables>
                <JAVA_HOME>${java.home}</JAVA_HOME>
                <SPARK_HOME>${spark.folder}</SPARK_HOME>
                <SPARK_CONF_DIR>${project.basedir}/src/main/conf</SPARK_CONF_DIR>
                <SPARK_SCALA_VERSION>${spark.scala}</SPARK_SCALA_VERSION>
                <!-- Every port is bound to this address. -->
                <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
                <SPARK_LOCAL_HOSTNAME>127.0.0.1</SPARK_LOCAL_HOSTNAME>
              </environmentVariables>
              <arguments>
                <!-- The spark-submit script would open these. Spark does so for the executors. -->
                <argument>--add-opens=java.base/java.nio=ALL-UNNAMED</argument>
                <argument>--add-opens=java.base/sun.nio.ch=ALL-UNNAMED</argument>
                <argument>-classpath</argument>
                <argument>${project.basedir}/src/main/conf${path.separator}${spark.folder}/jars/*</argument>
                <argument>org.apache.spark.deploy.SparkSubmit</argument>
                <argument>--class</argument>
                <argument>templatia.spark.Main</argument>
                <argument>${spark.job}</argument>
                <argument>${spark.log}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

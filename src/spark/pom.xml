<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.clathra</groupId>
    <artifactId>clathra-parent</artifactId>
    <version>0.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>clathra-spark</artifactId>
  <name>Clathra on Spark</name>
  <description>Shares the traces of a run among Spark executors</description>

  <dependencies>
    <dependency>
      <groupId>org.clathra</groupId>
      <artifactId>clathra-launcher</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>4.3.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>clathra-spark</finalName>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>src/main/home</directory>
        <targetPath>${project.build.directory}/home</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <!-- A SPARK_HOME for those who have none. -->
              <outputDirectory>${project.build.directory}/home/jars</outputDirectory>
              <includeScope>provided</includeScope>
              <excludeGroupIds>org.osgi,org.jspecify</excludeGroupIds>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.clathra</groupId>
    <artifactId>clathra-parent</artifactId>
    <version>0.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>clathra-workbench</artifactId>
  <name>Clathra workbench</name>
  <description>The desktop</description>

  <dependencies>
    <dependency>
      <groupId>org.clathra</groupId>
      <artifactId>clathra-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.clathra</groupId>
      <artifactId>clathra-formats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.clathra</groupId>
      <artifactId>clathra-host</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.clathra</groupId>
      <artifactId>clathra-charts</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.clathra</groupId>
      <artifactId>clathra-svg</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.formdev</groupId>
      <artifactId>flatlaf</artifactId>
      <version>3.8</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.clathra</groupId>
      <artifactId>clathra-launcher</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>

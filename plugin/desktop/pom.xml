<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.catchgrid</groupId>
    <artifactId>catchgrid-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>catchgrid-desktop</artifactId>
  <description>Swing dialogs over the tools, for any host.</description>

  <dependencies>
    <dependency>
      <groupId>org.catchgrid</groupId>
      <artifactId>catchgrid-tools</artifactId>
    </dependency>
    <dependency>
      <groupId>org.catchgrid</groupId>
      <artifactId>catchgrid-host</artifactId>
    </dependency>
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.catchgrid</groupId>
    <artifactId>catchgrid-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>catchgrid-host</artifactId>
  <description>What CatchGrid asks of a desktop GIS, in JDK types only.</description>

  <properties>
    <!-- Loaded by OpenJUMP itself, which may run on Java 11. -->
    <maven.compiler.release>11</maven.compiler.release>
  </properties>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.catchgrid</groupId>
    <artifactId>catchgrid-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>catchgrid-openjump-api</artifactId>
  <!--
    Methods are native only so that they need no body. A wrong return type, or a class in place of an interface,
    compiles here and fails in OpenJUMP: after any change, run the tests with -Dopenjump.home=DIR. Declare no constants,
    because the compiler would copy their values into the extension.
  -->
  <description>Signatures of the OpenJUMP members that the extension calls. For compiling only; never shipped.</description>

  <properties>
    <maven.compiler.release>11</maven.compiler.release>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>

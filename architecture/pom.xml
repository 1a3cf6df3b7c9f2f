<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.catchgrid</groupId>
    <artifactId>catchgrid-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>catchgrid-architecture</artifactId>
  <description>Tests that hold the arrows between modules and packages.</description>

  <dependencies>
    <dependency>
      <groupId>org.catchgrid</groupId>
      <artifactId>catchgrid-cli</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.catchgrid</groupId>
      <artifactId>catchgrid-desktop</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.catchgrid</groupId>
      <artifactId>catchgrid-openjump</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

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
  <description>Tests of the whole: the arrows between modules, the manual and the list of licences.</description>

  <dependencies>
    <!-- The run-time scope holds exactly what is shipped, for the test of the licences. -->
    <dependency>
      <groupId>org.catchgrid</groupId>
      <artifactId>catchgrid-cli</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.catchgrid</groupId>
      <artifactId>catchgrid-desktop</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.catchgrid</groupId>
      <artifactId>catchgrid-openjump</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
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
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>list-shipped-jars</id>
            <phase>process-test-resources</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <excludeGroupIds>org.catchgrid</excludeGroupIds>
              <outputFile>${project.build.testOutputDirectory}/shipped-jars.txt</outputFile>
              <outputEncoding>UTF-8</outputEncoding>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.catchgrid</groupId>
    <artifactId>catchgrid-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>catchgrid-openjump</artifactId>
  <description>The OpenJUMP extension: one jar for lib/ext that carries the rest of CatchGrid.</description>

  <properties>
    <!-- OpenJUMP exits if an extension is too new for its Java, which may be 11. -->
    <maven.compiler.release>11</maven.compiler.release>
  </properties>

  <dependencies>
    <!-- First, so that the carried jars keep the class-path order that they have in that module. -->
    <dependency>
      <groupId>org.catchgrid</groupId>
      <artifactId>catchgrid-desktop</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.catchgrid</groupId>
      <artifactId>catchgrid-host</artifactId>
    </dependency>
    <!-- This module uses OpenJUMP's copy, but the scope "provided" would take the carried one away from the rest. -->
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.catchgrid</groupId>
      <artifactId>catchgrid-openjump-api</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>list-carried-jars</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <excludeArtifactIds>catchgrid-host</excludeArtifactIds>
              <prefix>META-INF/catchgrid</prefix>
              <prependGroupId>true</prependGroupId>
              <fileSeparator>/</fileSeparator>
              <pathSeparator>:</pathSeparator>
              <outputFile>${project.build.directory}/classpath.txt</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The assembly is the only jar, so that nobody installs one that carries nothing. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>default-jar</id>
            <phase>none</phase>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>src/assembly/extension.xml</descriptor>
              </descriptors>
              <recompressZippedFiles>false</recompressZippedFiles>
              <archive>
                <manifest>
                  <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
                </manifest>
              </archive>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

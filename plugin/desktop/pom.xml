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
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-swing</artifactId>
      <version>3.17.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../../sample-layers</directory>
        <targetPath>org/catchgrid/desktop/sample</targetPath>
        <includes>
          <include>areas.*</include>
          <include>elevation.*</include>
          <include>land.*</include>
          <include>traps.*</include>
          <include>trap-fishery.toml</include>
          <include>trawls.*</include>
          <include>trawl-species.toml</include>
        </includes>
        <excludes>
          <exclude>*.csv</exclude>
          <exclude>*.xml</exclude>
        </excludes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- AssertJ Swing reads a private field of TimerTask. -->
          <argLine>${tests.jvm} --add-opens=java.base/java.util=ALL-UNNAMED</argLine>
          <systemPropertyVariables>
            <!-- No test may reach the settings or the results of whoever runs it. -->
            <user.home>${project.build.directory}/home</user.home>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

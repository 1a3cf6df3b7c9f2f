<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.catchgrid</groupId>
    <artifactId>catchgrid-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>catchgrid-calibration</artifactId>
  <description>Simulation-based calibration of the Bayesian methods.</description>

  <dependencies>
    <dependency>
      <groupId>org.catchgrid</groupId>
      <artifactId>catchgrid-engine</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <!-- mvn -q -Dquick -Dcalibrate=200 -DskipTests package -pl calibration -am -->
    <profile>
      <id>calibrate</id>
      <activation>
        <property>
          <name>calibrate</name>
        </property>
      </activation>
      <properties>
        <pairings>all</pairings>
        <methods>all</methods>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.5.0</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>java</goal>
                </goals>
                <configuration>
                  <mainClass>org.catchgrid.calibration.Main</mainClass>
                  <arguments>
                    <argument>${calibrate}</argument>
                    <argument>${project.build.directory}/ranks.csv</argument>
                    <argument>${pairings}</argument>
                    <argument>${methods}</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.catchgrid</groupId>
    <artifactId>catchgrid-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>catchgrid-samples</artifactId>
  <description>Simulates the sample fishery, and tests the product against its truth.</description>

  <dependencies>
    <dependency>
      <groupId>org.catchgrid</groupId>
      <artifactId>catchgrid-tools</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <!-- mvn -Dquick -Dsamples=FOLDER -DskipTests package -pl sample-layers/generator -am -->
    <profile>
      <id>write-samples</id>
      <activation>
        <property>
          <name>samples</name>
        </property>
      </activation>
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
                  <mainClass>org.catchgrid.samples.SampleLayers</mainClass>
                  <arguments>
                    <argument>${samples}</argument>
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

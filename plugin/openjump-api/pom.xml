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
    compiles here and fails in OpenJUMP: after any change, build once with -Dopenjump.home=DIR. Declare no constants,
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

  <profiles>
    <!-- Puts the real classes in place of the signatures. The jar's name varies by release, so it cannot be a dependency. -->
    <profile>
      <id>real-openjump</id>
      <activation>
        <property>
          <name>openjump.home</name>
        </property>
      </activation>
      <properties>
        <maven.main.skip>true</maven.main.skip>
      </properties>
      <build>
        <directory>${project.basedir}/target/real</directory>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <version>3.1.0</version>
            <executions>
              <execution>
                <phase>compile</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <fileset id="openjump" dir="${openjump.home}/lib" includes="OpenJUMP*.jar" casesensitive="false"/>
                    <fail message="There is no OpenJUMP jar in ${openjump.home}/lib.">
                      <condition>
                        <resourcecount refid="openjump" count="0"/>
                      </condition>
                    </fail>
                    <delete dir="${project.build.outputDirectory}"/>
                    <unzip dest="${project.build.outputDirectory}">
                      <fileset refid="openjump"/>
                      <patternset includes="**/*.class"/>
                    </unzip>
                    <!-- Fresh dates make the extension recompile. -->
                    <touch>
                      <fileset dir="${project.build.outputDirectory}"/>
                    </touch>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

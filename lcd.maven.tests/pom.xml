<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>lcd</groupId>
    <artifactId>lcd.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>lcd.maven.tests</artifactId>
  <description>Builds examples/maven-consumer against the artifacts of this reactor</description>

  <dependencies>
    <dependency>
      <groupId>lcd</groupId>
      <artifactId>lcd.dsl</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>lcd</groupId>
      <artifactId>lcd.cli</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>lcd</groupId>
      <artifactId>lcd.runtime</artifactId>
      <type>test-jar</type>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Puts the language into a repository of the test's own, so that the user's stays clean. -->
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <version>3.9.1</version>
        <executions>
          <execution>
            <goals><goal>install</goal></goals>
            <configuration>
              <localRepositoryPath>${project.build.directory}/repository</localRepositoryPath>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.5.2</version>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <systemPropertyVariables>
            <lcd.root>${maven.multiModuleProjectDirectory}</lcd.root>
            <maven.home>${maven.home}</maven.home>
            <test.repository>${project.build.directory}/repository</test.repository>
            <user.repository>${settings.localRepository}</user.repository>
            <jqwik.database>${project.build.directory}/jqwik-database</jqwik.database>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

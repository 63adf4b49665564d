<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.rdfsummarizer</groupId>
    <artifactId>summarizer-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>summarizer-applications</artifactId>
  <packaging>pom</packaging>
  <name>RDF Summarizer in applications</name>
  <description>Builds and runs the projects in src/it, each of which is a setting that the library must work in.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.rdfsummarizer</groupId>
      <artifactId>summarizer-diagram</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.github.rdfsummarizer</groupId>
      <artifactId>summarizer-testkit</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <configuration>
          <settingsFile>../../summarizer-testkit/src/it/settings.xml</settingsFile>
          <cloneClean>true</cloneClean>
          <pomExcludes>
            <pomExclude>tour/pom.xml</pomExclude>
          </pomExcludes>
          <goals>
            <goal>verify</goal>
          </goals>
          <postBuildHookScript>verify</postBuildHookScript>
          <mavenOpts>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</mavenOpts>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>install</goal>
              <goal>run</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

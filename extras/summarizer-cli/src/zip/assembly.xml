<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>zip</id>
  <formats>
    <format>zip</format>
  </formats>

  <files>
    <file>
      <source>src/zip/bin/summarize</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>src/zip/bin/summarize.cmd</source>
      <outputDirectory>bin</outputDirectory>
      <lineEnding>windows</lineEnding>
    </file>
    <file>
      <source>src/zip/README.txt</source>
      <filtered>true</filtered>
    </file>
    <file>
      <source>target/summarize.jar</source>
      <outputDirectory>lib</outputDirectory>
    </file>
    <file>
      <source>target/summarize.bash</source>
      <outputDirectory>completion</outputDirectory>
    </file>
    <file>
      <source>target/licenses/THIRD-PARTY.txt</source>
      <outputDirectory>licenses</outputDirectory>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>${project.basedir}/../..</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>LICENSE</include>
        <include>examples/*</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/../../tools</directory>
      <outputDirectory>lib</outputDirectory>
      <includes>
        <include>java.sh</include>
        <include>jvm.options</include>
      </includes>
    </fileSet>
  </fileSets>

  <!-- The licences and notices that each library brings, in a folder of its own. -->
  <dependencySets>
    <dependencySet>
      <outputDirectory>licenses/${artifact.artifactId}-${artifact.version}</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <unpack>true</unpack>
      <unpackOptions>
        <includes>
          <include>**/*LICENSE*</include>
          <include>**/*NOTICE*</include>
          <include>about.html</include>
        </includes>
      </unpackOptions>
    </dependencySet>
  </dependencySets>
</assembly>

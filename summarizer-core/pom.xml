<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.rdfsummarizer</groupId>
    <artifactId>summarizer-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>summarizer-core</artifactId>
  <name>RDF Summarizer core</name>
  <description>Graphs, equivalence relations, quotients and RDFS saturation over dense int ids.</description>

  <properties>
    <module.name>io.github.rdfsummarizer.core</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>it.unimi.dsi</groupId>
      <artifactId>fastutil-core</artifactId>
    </dependency>
  </dependencies>
</project>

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

  <artifactId>summarizer-diagram</artifactId>
  <name>RDF Summarizer diagrams</name>
  <description>Draws summaries as SVG, and as an HTML page to explore.</description>

  <properties>
    <module.name>io.github.rdfsummarizer.diagram</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.rdfsummarizer</groupId>
      <artifactId>summarizer-rdf4j</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.elk</groupId>
      <artifactId>org.eclipse.elk.alg.layered</artifactId>
      <version>0.12.1</version>
    </dependency>
    <!-- ELK uses this without declaring it. Later versions need Java 21. -->
    <dependency>
      <groupId>org.eclipse.xtext</groupId>
      <artifactId>org.eclipse.xtext.xbase.lib</artifactId>
      <version>2.42.0</version>
      <scope>runtime</scope>
    </dependency>
    <!-- Its bundle is all that the page needs; the parts that it depends on are version ranges. -->
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>d3</artifactId>
      <version>7.9.0</version>
      <scope>runtime</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- The jar of the last build has been shaded already. -->
          <forceCreation>true</forceCreation>
        </configuration>
      </plugin>
      <!-- Eclipse signs its jars, which breaks any jar that an application merges them into.
           So this one holds a copy, under other names and without the signatures. -->
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <artifactSet>
                <includes>
                  <include>org.eclipse.elk:*</include>
                  <include>org.eclipse.emf:*</include>
                  <include>org.eclipse.xtext:*</include>
                </includes>
              </artifactSet>
              <filters>
                <filter>
                  <artifact>org.eclipse.*:*</artifact>
                  <includes>
                    <include>org/**</include>
                    <include>META-INF/services/**</include>
                  </includes>
                </filter>
              </filters>
              <relocations>
                <relocation>
                  <pattern>org.eclipse.elk</pattern>
                  <shadedPattern>rdfsummarizer.internal.elk</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.eclipse.emf</pattern>
                  <shadedPattern>rdfsummarizer.internal.emf</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.eclipse.xtext</pattern>
                  <shadedPattern>rdfsummarizer.internal.xtext</shadedPattern>
                </relocation>
              </relocations>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The launcher's build skips the tests, and so need not download a browser driver. -->
    <profile>
      <id>tests</id>
      <activation>
        <property>
          <name>!maven.test.skip</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>io.github.rdfsummarizer</groupId>
          <artifactId>summarizer-testkit</artifactId>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.seleniumhq.selenium</groupId>
          <artifactId>selenium-chrome-driver</artifactId>
          <version>4.53.0</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.eclipse.rdf4j</groupId>
          <artifactId>rdf4j-repository-sail</artifactId>
          <version>${rdf4j.version}</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.eclipse.rdf4j</groupId>
          <artifactId>rdf4j-sail-memory</artifactId>
          <version>${rdf4j.version}</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.slf4j</groupId>
          <artifactId>slf4j-nop</artifactId>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>

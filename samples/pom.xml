<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.prodigram</groupId>
    <artifactId>prodigram-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>prodigram-samples</artifactId>
  <name>Prodigram samples</name>
  <description>Grammars of real languages, each a package with its tests.</description>

  <properties>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.prodigram</groupId>
      <artifactId>prodigram-annotations</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.prodigram</groupId>
      <artifactId>prodigram-runtime</artifactId>
    </dependency>
    <!-- Only so that Maven builds the processor first. -->
    <dependency>
      <groupId>dev.prodigram</groupId>
      <artifactId>prodigram-processor</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>${jackson.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>dev.prodigram</groupId>
              <artifactId>prodigram-processor</artifactId>
            </path>
            <!-- A build that stops before packaging gets the processor without its shaded copy. -->
            <path>
              <groupId>com.palantir.javapoet</groupId>
              <artifactId>javapoet</artifactId>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.prodigram</groupId>
    <artifactId>prodigram-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>prodigram-compatibility</artifactId>
  <name>Prodigram compatibility</name>
  <description>Runs what a release generated and serialized on today's runtime.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <!-- A release's files are never edited, so no newer linter may ask for that. -->
    <errorprone.flags>-XepExcludedPaths:.*/src/test/java/frozen/.*</errorprone.flags>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.prodigram</groupId>
      <artifactId>prodigram-annotations</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.prodigram</groupId>
      <artifactId>prodigram-runtime</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <configuration>
          <java>
            <excludes>
              <exclude>**/frozen/**/*Parser.java</exclude>
              <exclude>**/frozen/**/*Printer.java</exclude>
              <exclude>**/frozen/**/*Walker.java</exclude>
            </excludes>
          </java>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.prodigram</groupId>
    <artifactId>prodigram-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>prodigram-packaging-tests</artifactId>
  <name>Prodigram packaging tests</name>
  <description>Follows the README as a user would, with the packaged jars.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.eclipse.lsp4j</groupId>
      <artifactId>org.eclipse.lsp4j</artifactId>
      <version>0.24.0</version>
      <scope>test</scope>
    </dependency>
    <!-- Only so that Maven packages these first. -->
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
    <dependency>
      <groupId>dev.prodigram</groupId>
      <artifactId>prodigram-processor</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.prodigram</groupId>
      <artifactId>prodigram-cli</artifactId>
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
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <useModulePath>false</useModulePath>
          <systemPropertyVariables>
            <prodigram.root>${project.basedir}/..</prodigram.root>
            <prodigram.version>${project.version}</prodigram.version>
            <prodigram.mavenHome>${maven.home}</prodigram.mavenHome>
            <prodigram.localRepository>${settings.localRepository}</prodigram.localRepository>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

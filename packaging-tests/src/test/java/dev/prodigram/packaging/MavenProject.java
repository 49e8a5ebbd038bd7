package dev.prodigram.packaging;

import java.nio.file.Files;
import java.nio.file.Path;

/** A user's project with the README's pom, in which every warning is an error. */
final class MavenProject {
  private MavenProject() {}

  /** Writes the pom and compiles. That fills the repository with all that a later build needs. */
  static void compile(Shell shell, Path repository) throws Exception {
    String parent =
        Files.readString(Path.of(MavenProject.class.getResource("strict-parent.xml").toURI()));
    shell.write(
        "parent/pom.xml", parent.replace("${cache}", Checkout.LOCAL_REPOSITORY.toUri().toString()));
    shell.write(
        "pom.xml",
        """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <parent>
            <groupId>demo</groupId>
            <artifactId>strict-parent</artifactId>
            <version>1</version>
            <relativePath>parent</relativePath>
          </parent>
          <artifactId>demo</artifactId>
          %s
        </project>
        """
            .formatted(Checkout.readmeBlock("xml", "annotationProcessorPaths")));
    shell
        .set("MAVEN_OPTS", "-XX:TieredStopAtLevel=1")
        .set("SCRATCH", repository)
        .output("mvn -B -q \"-Dmaven.repo.local=$SCRATCH\" compile");
  }
}

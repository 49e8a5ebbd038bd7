package dev.prodigram.packaging;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs commands as a user would type them, in a scratch folder and with one JDK on the path. */
final class Shell {
  record Result(int status, String out, String err) {}

  private final Path folder;
  private final ProcessBuilder process = new ProcessBuilder();

  Shell(Path folder, Path jdk) {
    this.folder = folder;
    process.directory(folder.toFile());
    process
        .environment()
        .keySet()
        .removeAll(List.of("CLASSPATH", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    set("JAVA_HOME", jdk)
        .prependPath(Checkout.MAVEN_HOME.resolve("bin"))
        .prependPath(jdk.resolve("bin"));
  }

  Shell set(String variable, Object value) {
    process.environment().put(variable, value.toString());
    return this;
  }

  Shell prependPath(Path bin) {
    return set("PATH", bin + File.pathSeparator + process.environment().get("PATH"));
  }

  Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  Result run(String script) throws IOException, InterruptedException {
    Path out = folder.resolve(".out");
    Path err = folder.resolve(".err");
    Process running =
        process
            .command("sh", "-e", write(".script", script).toString())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      running.getOutputStream().close();
      assertWithMessage("%s ends", script).that(running.waitFor(10, TimeUnit.MINUTES)).isTrue();
    } finally {
      running.descendants().forEach(ProcessHandle::destroy);
      running.destroy();
    }
    return new Result(running.exitValue(), Files.readString(out), Files.readString(err));
  }

  /** The output of a script that must succeed. */
  String output(String script) throws IOException, InterruptedException {
    Result result = run(script);
    assertWithMessage("%s\n%s", script, result).that(result.status()).isEqualTo(0);
    return result.out();
  }
}

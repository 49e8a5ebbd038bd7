package dev.prodigram.packaging;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Uses the packaged jars away from the checkout. */
class JarsIT {
  private static final String GRAMMAR =
      "import dev.prodigram.*; @Grammar @Production(\"'hi'\") record Hi() {}";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "annotations, dev.prodigram",
    "runtime, dev.prodigram.runtime",
    "processor, dev.prodigram.processor"
  })
  void hasAModuleName(String jar, String name) {
    assertThat(ModuleFinder.of(Checkout.jar(jar)).findAll().iterator().next().descriptor().name())
        .isEqualTo(name);
  }

  private Process start(Path jdk, String... arguments) throws IOException {
    Files.copy(
        Checkout.ROOT.resolve("cli/target/prodigram.jar"), folder.resolve("my prodigram.jar"));
    Files.writeString(folder.resolve("Hi.java"), GRAMMAR);
    List<String> command =
        new ArrayList<>(List.of(jdk.resolve("bin/java").toString(), "-jar", "my prodigram.jar"));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command)
        .directory(folder.toFile())
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .start();
  }

  @Test
  void aCopyOfTheCommandWritesAReport() throws Exception {
    assertThat(start(Checkout.JDK, "report", "Hi.java", "-o", "hi.html").waitFor()).isEqualTo(0);
    assertThat(Files.readString(folder.resolve("hi.html"))).contains(">hi</text>");
  }

  @ParameterizedTest
  @MethodSource("dev.prodigram.packaging.Checkout#jdks")
  void aCopyOfTheCommandServesThePlaygroundAndLeavesNoProcess(Path jdk) throws Exception {
    Process server = start(jdk, "play", "--port", "0", "Hi.java");
    try {
      String origin =
          server
              .inputReader(StandardCharsets.UTF_8)
              .readLine()
              .replaceAll(".*(http://127\\.0\\.0\\.1:[0-9]+)/.*", "$1");
      HttpClient client =
          HttpClient.newBuilder()
              .proxy(HttpClient.Builder.NO_PROXY)
              .version(HttpClient.Version.HTTP_1_1)
              .build();
      assertThat(
              client
                  .send(
                      HttpRequest.newBuilder(URI.create(origin + "/presets")).build(),
                      BodyHandlers.ofString())
                  .body())
          .containsMatch("\"name\":\"Hi.java\".*\"name\":\"Json\"");
      String question =
          "{\"input\": \"hi\", \"grammar\": \"" + GRAMMAR.replace("\"", "\\\"") + "\"}";
      HttpRequest request =
          HttpRequest.newBuilder(URI.create(origin + "/try"))
              .header("Origin", origin)
              .POST(HttpRequest.BodyPublishers.ofString(question))
              .build();
      assertThat(client.send(request, BodyHandlers.ofString()).body()).contains("\"name\":\"Hi\"");
      ProcessHandle worker = server.children().findFirst().orElseThrow();
      server.destroy();
      assertThat(worker.onExit().get(1, TimeUnit.MINUTES).isAlive()).isFalse();
    } finally {
      server.destroy();
    }
  }
}

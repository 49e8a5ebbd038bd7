package dev.prodigram.cli;

import dev.prodigram.cli.io.ExitStatus;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlayCommandTest {
  @Test
  void namesAFileBesideTheGrammarThatIsNotUnicode(@TempDir Path folder) throws IOException {
    Path grammar =
        Files.writeString(folder.resolve("A.java"), "record A(B b) {}", StandardCharsets.UTF_16);
    Files.writeString(
        folder.resolve("B.java"), "record B() {}\n// café", StandardCharsets.ISO_8859_1);
    Outcome.run("", "play", "--port", 0, grammar)
        .assertFails(ExitStatus.UNUSABLE, "B.java has malformed bytes on line 2");
  }

  @Test
  void refusesABadPortOrFile(@TempDir Path folder) throws IOException {
    Outcome.run("", "play", "--port", 70_000).assertFails(ExitStatus.UNUSABLE, "from 0 to 65535");
    Outcome.run("", "play", folder.resolve("Missing.java"))
        .assertFails(ExitStatus.UNUSABLE, "no such file");
    try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Outcome.run("", "play", "--port", taken.getLocalPort())
          .assertFails(ExitStatus.UNUSABLE, "cannot listen on port " + taken.getLocalPort());
    }
  }
}

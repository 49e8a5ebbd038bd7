package dev.prodigram.cli.io;

import static com.google.common.truth.Truth.assertThat;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProgressTest {
  @Test
  void isErasedAndOnlyForATerminal() {
    var err = new StringWriter();
    var terminal =
        new Terminal(
            InputStream.nullInputStream(),
            new PrintWriter(Writer.nullWriter()),
            new PrintWriter(err));
    for (boolean isWatched : List.of(false, true)) {
      try (var progress = new Progress(terminal, isWatched)) {
        progress.show("half");
      }
    }

    assertThat(err.toString()).isEqualTo("\r\033[Khalf\r\033[K");
  }
}

package dev.prodigram.samples.serving;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.sun.management.ThreadMXBean;
import dev.prodigram.runtime.LimitException;
import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.samples.json.Json;
import dev.prodigram.samples.json.JsonParser;
import java.io.IOException;
import java.io.Reader;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An input that is past the limit is refused in a heap that could not hold it. */
class HugeInputTest {
  @TempDir Path folder;

  /** The files are sparse, and the heap would hold less than a quarter of what may be read. */
  @Test
  void aSmallHeapRefusesAnyFileThatIsTooLong() throws Exception {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx48m",
                "-cp",
                System.getProperty("java.class.path"),
                HugeInputTest.class.getName(),
                zeros(1_100_000_000).toString(),
                zeros(250_000_001).toString())
            .redirectErrorStream(true)
            .start();
    List<String> lines = process.inputReader(StandardCharsets.UTF_8).lines().toList();
    assertThat(process.waitFor()).isEqualTo(0);
    assertThat(lines)
        .containsAtLeast(
            "the file has 1100000000 bytes, and at most 1000000000 can be parsed as one text",
            "the input is longer than 250000000 characters. To allow more, use parser().withMaxInputLength")
        .inOrder();
  }

  public static void main(String[] files) throws IOException {
    for (String file : files) {
      try {
        JsonParser.parse(Path.of(file));
      } catch (LimitException refusal) {
        System.out.println(refusal.reason());
      }
    }
  }

  @Test
  void anEndlessReaderTakesLittleMoreThanTheLimit() {
    Reader endless =
        new Reader() {
          @Override
          public int read(char[] buffer, int from, int length) {
            Arrays.fill(buffer, from, from + length, ' ');
            return length;
          }

          @Override
          public void close() {}
        };
    Parser<Json> parser = JsonParser.parser().withMaxInputLength(20_000_000);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    assertThrows(LimitException.class, () -> parser.parse(endless));
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(25_000_000);
  }

  @Test
  void aFileWithMoreBytesThanTheLimitStillHasItsMalformedByteNamed() throws IOException {
    Path file = Files.writeString(folder.resolve("bad"), "\n" + "é".repeat(9_000));
    Files.write(file, new byte[] {(byte) 0xFF}, StandardOpenOption.APPEND);
    Parser<Json> parser = JsonParser.parser().withMaxInputLength(10_000);
    assertThat(assertThrows(SyntaxException.class, () -> parser.parse(file)))
        .hasMessageThat()
        .contains(":2:9001: the byte 0xFF at offset 18001");
  }

  private Path zeros(long size) throws IOException {
    Path file = folder.resolve("zeros" + size);
    try (FileChannel channel =
        FileChannel.open(
            file,
            StandardOpenOption.CREATE_NEW,
            StandardOpenOption.WRITE,
            StandardOpenOption.SPARSE)) {
      channel.write(ByteBuffer.allocate(1), size - 1);
    }
    return file;
  }
}

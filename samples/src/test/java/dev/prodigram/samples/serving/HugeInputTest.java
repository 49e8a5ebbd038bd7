package dev.prodigram.samples.serving;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.sun.management.ThreadMXBean;
import dev.prodigram.runtime.LimitException;
import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.Source;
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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a large input does to a heap that is small for it. */
class HugeInputTest {
  @TempDir Path folder;

  /** The files are sparse, and the heap would hold less than a quarter of what may be read. */
  @Test
  void aSmallHeapRefusesAnyFileThatIsTooLong() throws Exception {
    assertThat(inSmallHeap(Refusals.class, zeros(1_100_000_000), zeros(250_000_001)))
        .containsAtLeast(
            "the file has 1100000000 bytes, and at most 1000000000 can be parsed as one text",
            "the input is longer than 250000000 characters. To allow more, use parser().withMaxInputLength")
        .inOrder();
  }

  static final class Refusals {
    private Refusals() {}

    public static void main(String[] files) throws IOException {
      for (String file : files) {
        try {
          JsonParser.parse(Path.of(file));
        } catch (LimitException refusal) {
          System.out.println(refusal.reason());
        }
      }
    }
  }

  /** The whole heap has 60 bytes for each character. */
  @Test
  void aSmallHeapOpensAndEditsDenseJson() throws Exception {
    Path file = Files.writeString(folder.resolve("dense"), "[" + "[1,2],".repeat(140_000) + "3]");
    assertThat(inSmallHeap(Editor.class, file)).contains(file + ": 1 error and a value");
  }

  static final class Editor {
    private Editor() {}

    public static void main(String[] files) throws IOException {
      System.out.println(JsonParser.parser().open(Source.read(Path.of(files[0]))).edit(3, 4, " "));
    }
  }

  /** What a program prints in a heap of 48 MB. */
  private static List<String> inSmallHeap(Class<?> program, Path... files) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, "-Xmx48m", "-XX:+UseSerialGC", "-cp"));
    command.addAll(List.of(System.getProperty("java.class.path"), program.getName()));
    Arrays.stream(files).forEach(file -> command.add(file.toString()));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    List<String> lines = process.inputReader(StandardCharsets.UTF_8).lines().toList();
    assertWithMessage("%s", lines).that(process.waitFor()).isEqualTo(0);
    return lines;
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

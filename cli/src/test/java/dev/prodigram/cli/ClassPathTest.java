package dev.prodigram.cli;

import static com.google.common.truth.Truth.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassPathTest {
  @TempDir Path folder;
  private Path grammar;

  @BeforeEach
  void buildALibrary() throws IOException {
    Path word =
        Files.writeString(
            Files.createDirectory(folder.resolve("elsewhere")).resolve("Word.java"),
            "package words; @dev.prodigram.Token(\"[a-z]+\") public record Word(String text) {}");
    Files.createDirectory(folder.resolve("lib"));
    run("javac", "-proc:none", "-d", folder.resolve("classes"), word);
    run("jar", "cf", folder.resolve("lib/words.jar"), "-C", folder.resolve("classes"), ".");
    grammar =
        Files.writeString(
            folder.resolve("Hi.java"),
            "import dev.prodigram.*; @Grammar @Production(\"'hi' who\") record Hi(words.Word who) {}");
  }

  private static void run(String tool, Object... arguments) {
    String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
    assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, words))
        .isEqualTo(0);
  }

  @Test
  void parsesWithAJarAFolderOrAWildcard() {
    for (String entry : List.of("lib/words.jar", "classes", "lib/*")) {
      Outcome.run("hi you", "parse", "-cp", folder + File.separator + entry, grammar, "-")
          .assertPrints("Hi\n  who: Word(text: \"you\")\n");
    }
  }

  @Test
  void checksAndExportsWithIt() {
    String path = folder.resolve("elsewhere") + File.pathSeparator + folder.resolve("classes");
    assertThat(Outcome.run("", "check", "--class-path", path, grammar).out())
        .endsWith(" 0 conflicts\n");
    assertThat(Outcome.run("", "export", "--format=ebnf", "--class-path", path, grammar).out())
        .contains("[a-z]+");
    Outcome.run("", "check", grammar).assertFails(1, "package words does not exist");
  }

  @Test
  void anEarlierBuildsParserIsNotUsed() throws IOException {
    Path stale = Files.writeString(folder.resolve("elsewhere/HiParser.java"), "class HiParser {}");
    run("javac", "-proc:none", "-d", folder.resolve("classes"), stale);
    Outcome.run("hi you", "parse", "-cp", folder.resolve("classes"), grammar, "-")
        .assertPrints("Hi\n  who: Word(text: \"you\")\n");
  }

  @Test
  void refusesAnEntryThatIsNotThere() {
    Outcome.run("", "check", "-cp", "absent.jar", grammar).assertFails(2, "names absent.jar");
  }
}

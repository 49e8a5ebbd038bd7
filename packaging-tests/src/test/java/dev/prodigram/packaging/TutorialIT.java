package dev.prodigram.packaging;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Follows the tutorial: saves each file under the name it is given, and types each command. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the tutorial's commands are for a POSIX shell")
class TutorialIT {
  private static final Pattern BLOCK = Pattern.compile("(?ms)(.*?)^```(\\w+)\n(.*?)^```$");
  private static final Pattern FILE = Pattern.compile("`(\\w+\\.(?:java|txt))`");

  @Test
  void eachCommandPrintsWhatThePageShows(@TempDir Path folder) throws Exception {
    Shell shell =
        new Shell(folder, Checkout.JDK)
            .set("PRODIGRAM", Checkout.ROOT)
            .prependPath(folder.resolve("bin"));
    // The real launcher might start Maven inside this build.
    Files.setPosixFilePermissions(
        shell.write(
            "bin/prodigram",
            "#!/bin/sh\nexec java -XX:TieredStopAtLevel=1 -jar \"$PRODIGRAM/cli/target/prodigram.jar\" \"$@\"\n"),
        PosixFilePermissions.fromString("rwx------"));
    List<String> printed = new ArrayList<>();
    List<String> shown = new ArrayList<>();
    Matcher block = BLOCK.matcher(Files.readString(Checkout.ROOT.resolve("docs/tutorial.md")));
    while (block.find()) {
      String text = block.group(3);
      if (block.group(2).equals("console")) {
        String commands = text.replaceAll("(?m)^(?!\\$ ).*\n", "").replaceAll("(?m)^\\$ ", "");
        printed.add(shell.run("set +e; exec 2>&1\n" + commands).out());
        shown.add(text.replaceAll("(?m)^\\$ .*\n", ""));
      } else {
        shell.write(
            FILE.matcher(block.group(1)).results().reduce((a, last) -> last).orElseThrow().group(1),
            text);
      }
    }
    assertThat(String.join("----\n", printed)).isEqualTo(String.join("----\n", shown));
    assertThat(shown).isNotEmpty();
  }
}

package dev.prodigram.cli.command;

import dev.prodigram.cli.io.CommandException;
import dev.prodigram.cli.io.Failures;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The compiled classes that a grammar may use, beside the JDK's and Prodigram's. */
final class ClassPathOption {
  @Option(
      names = {"-cp", "-classpath", "--class-path"},
      paramLabel = "PATH",
      description = "Jars and folders of classes that the grammar uses, as for javac.")
  private String path = "";

  /** Unlike javac, this refuses an entry that is not there, whose types would only go missing. */
  List<Path> entries() throws CommandException {
    List<Path> entries = new ArrayList<>();
    for (String entry : path.split(File.pathSeparator, -1)) {
      if (entry.equals("*") || entry.endsWith(File.separator + "*")) {
        entries.addAll(jarsIn(existing(entry.substring(0, entry.length() - 1))));
      } else if (!entry.isEmpty()) {
        entries.add(existing(entry));
      }
    }
    return entries;
  }

  private static Path existing(String entry) throws CommandException {
    if (!Files.exists(Path.of(entry))) {
      throw new CommandException(Messages.notOnDisk(entry));
    }
    return Path.of(entry);
  }

  private static List<Path> jarsIn(Path folder) throws CommandException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    } catch (IOException failure) {
      throw new CommandException(Failures.unreadable(folder.toString(), failure));
    }
  }
}

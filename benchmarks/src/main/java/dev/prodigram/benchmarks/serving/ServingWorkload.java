package dev.prodigram.benchmarks.serving;

import dev.prodigram.benchmarks.JdkSources;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.BiPredicate;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code benchmarks/run serving}. */
@Command(
    name = "serving",
    description = "Measures reparsing, a stream in a 64 MB heap, and ten times the input.")
public final class ServingWorkload implements Callable<Integer> {
  private enum Part {
    REPARSE,
    BROKEN,
    MEMORY,
    GROWTH,
    STREAM
  }

  @Mixin private final JdkSources jdk = new JdkSources();

  @Option(
      names = "--parts",
      split = ",",
      paramLabel = "NAME",
      description = "Which of ${COMPLETION-CANDIDATES} to run (default: all).")
  private Set<Part> parts = EnumSet.allOf(Part.class);

  @Option(
      names = "--files",
      split = ",",
      paramLabel = "PATH",
      description = "The files in the archive to edit (default: ${DEFAULT-VALUE}).")
  private List<String> files =
      List.of(
          "java.base/java/lang/Character.java",
          "java.desktop/javax/swing/JTable.java",
          "java.desktop/java/awt/Component.java");

  @Option(
      names = "--megabytes",
      paramLabel = "N",
      description = "The size of the streamed temporary file (default: ${DEFAULT-VALUE}).")
  private int megabytes = 500;

  @Option(
      names = "--characters",
      paramLabel = "N",
      description = "The smaller of the two inputs that show growth (default: ${DEFAULT-VALUE}).")
  private int characters = 500_000;

  ServingWorkload() {}

  @Override
  public Integer call() throws IOException, InterruptedException {
    boolean isRight = true;
    if ((parts.contains(Part.REPARSE) || parts.contains(Part.BROKEN)) && jdk.reportMissing()) {
      return ExitCode.USAGE;
    }
    if (parts.contains(Part.REPARSE)) {
      isRight &= printTable(Reparsing.HEADER, Reparsing::print);
    }
    if (parts.contains(Part.BROKEN)) {
      isRight &= printTable(BrokenEdits.HEADER, BrokenEdits::print);
    }
    if (parts.contains(Part.MEMORY)) {
      isRight &= KeptMemory.run();
      System.out.println();
    }
    if (parts.contains(Part.GROWTH)) {
      isRight &= Growth.run(characters);
      System.out.println();
    }
    if (parts.contains(Part.STREAM)) {
      isRight &= SmallHeapStream.run(megabytes * 1_000_000L);
    }
    if (!isRight) {
      System.err.println("A result was wrong.");
    }
    return isRight ? ExitCode.OK : ExitCode.SOFTWARE;
  }

  /** The row is given each file's name and text, and says whether its results were right. */
  private boolean printTable(String header, BiPredicate<String, String> row) throws IOException {
    boolean isRight = true;
    System.out.println(header);
    try (FileSystem sources = FileSystems.newFileSystem(jdk.archive())) {
      for (String file : files) {
        isRight &= row.test(file, Files.readString(sources.getPath(file)));
      }
    }
    System.out.println();
    return isRight;
  }
}

package dev.prodigram.benchmarks.cold;

import dev.prodigram.benchmarks.FreshJvms;
import dev.prodigram.benchmarks.Report;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;

/** {@code benchmarks/run cold}. */
@Command(name = "cold", description = "Times the first parse of a small input in a fresh JVM.")
public final class ColdWorkload implements Callable<Integer> {
  private record Trial(String parser, String language) {}

  private static final List<Trial> TRIALS =
      List.of(
          new Trial("prodigram", "json"),
          new Trial("javacc", "json"),
          new Trial("prodigram", "java"),
          new Trial("javaparser", "java"));

  @Mixin private final FreshJvms jvms = new FreshJvms(11);

  ColdWorkload() {}

  @Override
  public Integer call() throws IOException, InterruptedException {
    for (int round = 0; round < jvms.rounds(); round++) {
      for (Trial trial : TRIALS) {
        List<String> arguments =
            List.of(
                "-cp",
                System.getProperty("java.class.path"),
                FirstParse.class.getName(),
                trial.parser(),
                trial.language());
        String nanoseconds = FreshJvms.run("java", arguments).output().strip();
        jvms.add(trial.parser(), trial.language(), Long.parseLong(nanoseconds) / 1e6);
      }
    }
    Report report = jvms.report();
    System.out.println(
        "| input | parser | milliseconds for the first parse |\n| --- | --- | ---: |");
    for (Trial trial : TRIALS) {
      System.out.printf(
          Locale.ROOT,
          "| %s | %s | %.1f |%n",
          trial.language(),
          trial.parser(),
          report.time(trial.parser(), trial.language()));
    }
    return ExitCode.OK;
  }
}

package dev.prodigram.samples.java;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.prodigram.runtime.ParseException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** Compares the sample with javac's parser on the sources of JDK 17. */
class JdkSourcesTest {
  private static final int BATCH = 100;
  private static final int MUTATIONS = 5_000;

  @Test
  void everyFileHasTheCountsOfJavacsTree() throws Exception {
    List<String> faults = new ArrayList<>();
    try (ZipFile zip = sources()) {
      List<ZipEntry> files = javaFiles(zip);
      for (int from = 0; from < files.size(); from += BATCH) {
        List<ZipEntry> batch = files.subList(from, Math.min(files.size(), from + BATCH));
        List<String> texts = batch.stream().map(file -> read(zip, file)).toList();
        List<Javac.Parsed> expected = Javac.parse(texts);
        for (int i = 0; i < batch.size(); i++) {
          try {
            var ours = Census.of(JavaSourceParser.parse(texts.get(i)));
            var theirs = Census.of(expected.get(i).tree());
            if (!ours.equals(theirs)) {
              faults.add(batch.get(i) + " has " + ours + ", but for javac " + theirs);
            }
          } catch (ParseException e) {
            faults.add(batch.get(i) + ": " + e.getMessage());
          }
        }
      }
      System.out.println(faults.size() + " of " + files.size() + " files differ from javac's tree");
    }
    assertThat(faults.stream().limit(20).toList()).isEmpty();
  }

  @Test
  void mutationsAreJudgedAsJavacJudgesThem() throws IOException {
    var random = new Random(17);
    List<String> differences = new ArrayList<>();
    int accepted = 0;
    try (ZipFile zip = sources()) {
      List<ZipEntry> files = javaFiles(zip);
      for (int done = 0; done < MUTATIONS; done += BATCH) {
        List<Mutation> batch = new ArrayList<>();
        while (batch.size() < BATCH) {
          Mutation.of(read(zip, files.get(random.nextInt(files.size()))), random)
              .ifPresent(batch::add);
        }
        List<Javac.Parsed> expected = Javac.parse(batch.stream().map(Mutation::text).toList());
        for (int i = 0; i < BATCH; i++) {
          Optional<String> error = expected.get(i).error();
          accepted += error.isEmpty() ? 1 : 0;
          if (accepts(batch.get(i).text()) != error.isEmpty()) {
            differences.add(error.orElse("javac accepts") + ": " + batch.get(i).line());
          }
        }
      }
    }
    System.out.printf(
        "%d of %d mutations differ; javac accepts %d%n", differences.size(), MUTATIONS, accepted);
    differences.stream().sorted().forEach(System.out::println);
    assertThat(differences.size()).isAtMost(MUTATIONS * 2 / 100);
    // Otherwise a parser that rejects everything would pass.
    assertThat(accepted).isGreaterThan(MUTATIONS * 4 / 100);
  }

  private static boolean accepts(String text) {
    try {
      JavaSourceParser.parse(text);
      return true;
    } catch (ParseException e) {
      return false;
    }
  }

  private static ZipFile sources() throws IOException {
    String path = System.getProperty("prodigram.jdkSources", "");
    assumeFalse(path.isEmpty(), "-Dprodigram.jdkSources does not name the src.zip of JDK 17");
    return new ZipFile(path);
  }

  private static List<ZipEntry> javaFiles(ZipFile zip) {
    List<ZipEntry> files =
        zip.stream()
            .<ZipEntry>map(entry -> entry)
            .filter(entry -> entry.getName().endsWith(".java"))
            .sorted(Comparator.comparing(ZipEntry::getName))
            .toList();
    assertWithMessage("Java files in %s", zip.getName()).that(files).isNotEmpty();
    return files;
  }

  private static String read(ZipFile zip, ZipEntry file) {
    try (InputStream bytes = zip.getInputStream(file)) {
      return new String(bytes.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package dev.prodigram.processor.examples;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.prodigram.processor.testing.Compiled;
import dev.prodigram.processor.testing.Compiled.Message;
import dev.prodigram.processor.testing.Compiler;
import dev.prodigram.processor.testing.Trees;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Each example gives just the marked messages and parses, and the same on both compilers. */
class ExamplesTest {
  private static final List<Example> EXAMPLES =
      Stream.of(
              "gathering",
              "notation",
              "components",
              "counts",
              "orders",
              "losses",
              "methods",
              "names",
              "templates",
              "choices",
              "tokens",
              "skipping",
              "words",
              "swallowing",
              "gaps",
              "touching",
              "printing",
              "omissions",
              "advice",
              "broken")
          .filter(topic -> topic.matches(System.getProperty("prodigram.topics", ".*")))
          .flatMap(topic -> Example.read(topic).stream())
          .toList();
  private static final Map<String, Compiled> COMPILED = new HashMap<>();

  @TestFactory
  Stream<DynamicTest> javac() {
    return EXAMPLES.stream()
        .map(example -> dynamicTest(example.title(), () -> check(example, Compiler.JAVAC)));
  }

  @TestFactory
  Stream<DynamicTest> eclipse() {
    return EXAMPLES.stream()
        .map(example -> dynamicTest(example.title(), () -> check(example, Compiler.ECLIPSE)));
  }

  @Test
  void bothCompilersGetTheSameSources() {
    Map<String, String> byJavac = compiled("accepted", Compiler.JAVAC).sources();
    Map<String, String> byEclipse = compiled("accepted", Compiler.ECLIPSE).sources();
    assertThat(byJavac).isNotEmpty();
    assertThat(byEclipse.keySet()).isEqualTo(byJavac.keySet());
    // Notes list members as the compiler does, and Eclipse's puts a record's fields first.
    byJavac.keySet().stream()
        .filter(path -> !path.endsWith("_Prodigram.java"))
        .forEach(
            path -> assertWithMessage(path).that(byEclipse.get(path)).isEqualTo(byJavac.get(path)));
  }

  @Test
  void bothCompilersGetTheSameMessages() {
    assertThat(refusals(Compiler.ECLIPSE)).containsExactlyElementsIn(refusals(Compiler.JAVAC));
  }

  private static List<String> refusals(Compiler compiler) {
    return compiled("refused", compiler).messages().stream()
        .map(message -> message.file() + ":" + message.line() + message.text())
        .toList();
  }

  private static void check(Example example, Compiler compiler) {
    Compiled compiled = compiled(example.batch(), compiler);
    List<Message> messages =
        compiled.messages().stream().filter(message -> concerns(message, example)).toList();
    for (Example.Mark mark : example.marks()) {
      assertWithMessage("%s among %s", mark, messages)
          .that(messages.stream().anyMatch(message -> fits(message, mark, compiler)))
          .isTrue();
    }
    assertThat(messages.stream().filter(message -> message.text().startsWith("[")).toList())
        .hasSize((int) example.marks().stream().filter(mark -> !mark.code().isEmpty()).count());
    assertThat(
            messages.stream()
                .filter(
                    message ->
                        example.marks().stream().noneMatch(mark -> fits(message, mark, compiler)))
                .toList())
        .isEmpty();
    assertThat(example.marks().size() + example.parses().size()).isGreaterThan(0);
    for (Example.Parse parse : example.parses()) {
      assertWithMessage("on %s", parse.input())
          .that(
              parse.outcome().startsWith("prints ")
                  ? "prints "
                      + new Trees(compiled, parse.grammar())
                          .reprint(parse.input())
                          .replace("\n", "\\n")
                  : compiled.parse(parse.grammar(), parse.input()))
          .isEqualTo(parse.outcome());
    }
  }

  /**
   * A message that lies in no example's file concerns them all, bar javac's remark on a late stub.
   */
  private static boolean concerns(Message message, Example example) {
    return message.file().isEmpty()
        ? message.isError() || !message.text().contains("last round")
        : ("." + message.file()).contains("." + example.packageName() + ".");
  }

  private static boolean fits(Message message, Example.Mark mark, Compiler compiler) {
    // The marks for a compiler's own errors are on the lines that javac gives.
    return message.isError() == mark.isError()
        && (message.line() == mark.line() || (mark.code().isEmpty() && compiler != Compiler.JAVAC))
        && (mark.code().isEmpty()
            ? !message.text().startsWith("[")
            : message.text().startsWith(mark.code()))
        && message.text().contains(mark.fragment());
  }

  private static Compiled compiled(String batch, Compiler compiler) {
    return COMPILED.computeIfAbsent(
        compiler + batch,
        key ->
            compiler.compile(
                EXAMPLES.stream()
                    .filter(example -> example.batch().equals(batch))
                    .flatMap(example -> example.sourcesWithCaller().stream())
                    .toArray(String[]::new)));
  }
}

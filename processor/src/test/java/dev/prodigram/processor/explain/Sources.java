package dev.prodigram.processor.explain;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.prodigram.processor.testing.Compiled;
import dev.prodigram.processor.testing.Compiler;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Compiles annotated grammars that have one mistake. */
final class Sources {
  private Sources() {}

  /**
   * The source's one error, which both compilers must word alike and javac must put on the line
   * that ends in {@code // <-}, and which must hold each of the parts.
   */
  static String error(String source, String... parts) {
    List<Compiled.Message> messages = Compiler.JAVAC.compile(source).messages();
    assertThat(messages).hasSize(1);
    assertThat(
            Compiler.ECLIPSE.compile(source).messages().stream()
                .map(Compiled.Message::text)
                .toList())
        .containsExactly(messages.get(0).text());
    Compiled.Message message = messages.get(0);
    assertThat(message.isError()).isTrue();
    assertThat(source.lines().toList().get(message.line() - 1)).endsWith("// <-");
    for (String part : parts) {
      assertThat(message.text()).contains(part);
    }
    return message.text();
  }

  /** The source with the message's fix pasted in as a user would, compiled. */
  static Compiled fixed(String source, String message) {
    Matcher fork = Pattern.compile("add @Fork to (\\w+)").matcher(message);
    if (fork.find()) {
      return fixed(source, "add to " + fork.group(1) + ": @Fork()");
    }
    Matcher fix =
        Pattern.compile("(add to|annotation on) (\\w+)(?: to)?: ((@\\w+)\\(.*)").matcher(message);
    assertWithMessage(message).that(fix.find()).isTrue();
    String cleared =
        fix.group(1).equals("add to")
            ? source
            : source.replaceFirst(fix.group(4) + "\\(.*?\\)(?=\\s)", "");
    return Compiler.JAVAC.compile(
        cleared.replaceFirst(
            "(sealed interface|record) " + fix.group(2) + "\\b",
            Matcher.quoteReplacement(fix.group(3)) + " $0"));
  }
}

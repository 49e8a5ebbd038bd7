package dev.prodigram.processor.docs;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.prodigram.processor.testing.Compiled;
import dev.prodigram.processor.testing.Compiler;
import dev.prodigram.runtime.SyntaxException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs each recipe on what the line after its code says about it. */
class RecipesTest {
  private static final Pattern RECIPE =
      Pattern.compile("(?s)```java\n(.*?(?:record|interface) (\\w+).*?)```\n\n([^\n]*)");
  private static final Pattern CLAIM =
      Pattern.compile("(?:`([^`]*)` gives|It prints) `([^`]*)`|`([^`]*)` is an error");

  @TestFactory
  Stream<DynamicTest> eachRecipeDoesWhatItsPageSays() throws IOException {
    String page = "";
    for (String name : List.of("recipes", "grammar", "tokens", "parsing")) {
      page += Files.readString(Path.of("../docs/" + name + ".md")).replace("\r\n", "\n");
    }
    assertThat(RECIPE.matcher(page).results().count())
        .isEqualTo(page.lines().filter("```java"::equals).count());
    return RECIPE
        .matcher(page)
        .results()
        .map(it -> dynamicTest(it.group(2), () -> check(it.group(1), it.group(2), it.group(3))));
  }

  private static void check(String source, String grammar, String line)
      throws ReflectiveOperationException {
    Compiled compiled = Compiler.JAVAC.compile(source);
    var parser = compiled.parser(grammar);
    List<MatchResult> claims = CLAIM.matcher(line).results().toList();
    assertThat(claims).isNotEmpty();
    for (MatchResult claim : claims) {
      if (claim.group(3) != null) {
        assertThrows(SyntaxException.class, () -> parser.parse(claim.group(3)));
      } else if (claim.group(1) != null) {
        assertThat(parser.parse(claim.group(1).replace("\\n", "\n")).toString())
            .isEqualTo(claim.group(2));
      } else {
        assertThat(outputOfMain(compiled.load(grammar))).isEqualTo(claim.group(2));
      }
    }
  }

  private static String outputOfMain(Class<?> program) throws ReflectiveOperationException {
    Method main = program.getMethod("main", String[].class);
    main.setAccessible(true);
    var output = new ByteArrayOutputStream();
    PrintStream standard = System.out;
    System.setOut(new PrintStream(output, true, StandardCharsets.UTF_8));
    try {
      main.invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(standard);
    }
    return output.toString(StandardCharsets.UTF_8).strip();
  }
}

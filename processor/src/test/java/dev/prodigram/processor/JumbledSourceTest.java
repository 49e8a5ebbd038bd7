package dev.prodigram.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.prodigram.processor.testing.Compiled;
import dev.prodigram.processor.testing.Compiler;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/**
 * Whatever annotations stand on valid Java, the processor refuses them in its own words or its
 * parser compiles.
 */
class JumbledSourceTest {
  private static final int GRAMMARS = Integer.getInteger("grammars", 250);
  private static final List<String> ATOMS =
      List.of(
          "a a a b b 'x' 'y' 'z' 'X'i /[0-9]/ /x*/ N G A E r int a:N a:'x' b:r a:A b:E a:t a:/./ b:G () a:(N|A) b:('x'N) T"
              .split(" "));
  private static final List<String> SUFFIXES =
      List.of("", "", "", "", "", "", "?", "*", "+", "* % ','", "+ %% a", " |");
  private static final List<String> TYPES =
      List.of(
          "String int Integer boolean Boolean char G A E Object Span List<G> List<String> List<?> Optional<A> Optional<Object> List<List<E>> Box<A> Box<String> int[] Cursor Comparable<E> Number"
              .split(" "));

  private final Random random = new Random(Integer.getInteger("seed", 1));

  @Test
  void neverCrashesNorWritesBrokenJava() {
    Map<String, String> sources = new LinkedHashMap<>();
    for (int i = 0; i < GRAMMARS; i++) {
      sources.put("p" + i + ".G", "package p" + i + ";" + grammar());
    }
    Set<String> codes = new TreeSet<>();
    for (boolean refused = true; refused; ) {
      refused = false;
      for (Compiled.Message message :
          Compiler.JAVAC.compile(sources.values().toArray(String[]::new)).messages()) {
        assertWithMessage("%s", sources.getOrDefault(message.file().replace("Parser", ""), ""))
            .that(message.text())
            .containsMatch("^\\[(?!internal)[a-z-]+] ");
        codes.add(message.text().substring(1, message.text().indexOf(']')));
        refused |= message.isError() && sources.remove(message.file()) != null;
      }
    }
    assertThat(codes)
        .containsAtLeast("type-mismatch", "unknown-symbol", "bad-notation", "ambiguous-grammar");
    assertThat(sources.size()).isGreaterThan(GRAMMARS / 25);
  }

  private String grammar() {
    String type = pick(TYPES);
    return "@Grammar"
        + pick(
            List.of(
                "",
                "",
                "",
                "",
                "(startRule = \"r\")",
                "(start = Object.class)",
                "(start = int.class)",
                "(skip = {})"))
        + rarely(production("(G|A|r|E|N)"))
        + rarely("@Precedence(\"left 'x' A\")")
        + " interface G { @Token String N = \"[0-9]+\"; @Token(\"#\") static int t() { return 1; }\n"
        + "@Production(\"'!'\") record A() implements G {} @Production(\"r = '?'\") record R() implements G {}\n"
        + "@Production(\"'<' a\") record Box<T>(T a) {} enum E { ONE, "
        + rarely(production(""))
        + " TWO }\n"
        + rarely("@NoSkip")
        + rarely("@Prefer(\"'x'\")")
        + rarely("@Fork")
        + (random.nextInt(8) == 0 ? "@Token(\"q\")" : production("a"))
        + pick(
            List.of(
                " record B(" + type + " a) implements G {}",
                " record B("
                    + type
                    + " a"
                    + rarely(", " + pick(TYPES) + " b")
                    + ") implements G {}",
                " static G make(" + type + " a) { return null; }",
                " default "
                    + pick(TYPES)
                    + " make("
                    + type
                    + " a) { throw new IllegalStateException(); }"))
        + "}";
  }

  private String production(String core) {
    StringBuilder notation = new StringBuilder(rarely("r = ") + pick(List.of("", "'k' ")));
    notation
        .append(
            core.equals("a")
                ? pick(
                    List.of("a", "a", "a:N", "a:r", "a:'x'", "a:E", "a:t", "a:A", "a:('(' A ')')"))
                : core)
        .append(core.isEmpty() ? "" : pick(SUFFIXES));
    for (int i = random.nextInt(5) - 2; i > 0; i--) {
      notation.append(' ').append(pick(ATOMS)).append(pick(SUFFIXES));
    }
    return " @Production(\"" + notation + "\") ";
  }

  private String rarely(String text) {
    return random.nextInt(8) == 0 ? text : "";
  }

  private String pick(List<String> options) {
    return options.get(random.nextInt(options.size()));
  }
}

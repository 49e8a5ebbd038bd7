package dev.prodigram.processor.agreement;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.prodigram.processor.testing.Outcome;
import dev.prodigram.runtime.ParseListener;
import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.Shortcuts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/**
 * Coded states, the product automaton and the quick loop agree with the plain driver where tokens
 * contend: keywords, reserved words, several regexes, comments, and characters beyond ASCII. Set
 * {@code seed} and {@code grammars} to look further.
 */
class ShortcutsTest {
  private static final int GRAMMARS = Integer.getInteger("grammars", 60);

  private static final List<String> LITERALS =
      List.of("k", "ki", "kis", "i", "s", "1", "-", "--", "-k", "<", "<-", "é");

  private static final List<String> REGEXES =
      List.of(
          "[a-z]+",
          "\\p{L}[\\p{L}0-9]*",
          "[a-zé][a-z0-9_é]*",
          "[0-9]+",
          "[0-9]+-[0-9]+",
          "-?[0-9]+k?",
          "<[^>]*>",
          "<[^>😀]*>>",
          "<<[ -~\\x80-\\x{D7FF}]*;",
          "[ks]😀?",
          "(?i)[a-z]{2}",
          "(-k)+",
          "(?!ki)[a-z]+",
          "(?=k[is])[a-z]+",
          "(?<!-)[0-9]+(?![a-z])",
          "[a-z]+(?=[ -]|<-)",
          "<.*?>");

  private static final List<String> OTHER_TEXT =
      List.of(
          " ", " ", " ", "K", "\u212A", "I", "ſ", "x", "12", ">", ">>", ";", "<<", "😀", "\uD83D",
          "_", "#", "\n", "--", "<-", "->", "%", "%%");

  private static final List<String> COMMENTS =
      List.of(
          "",
          "@Comment(open = \"--\")",
          "@Comment(open = \"<-\", close = \"->\")",
          "@Comment(open = \"%\") @Comment(open = \"%%\", close = \";\")",
          "@Comment(open = \"#-\", close = \"-\") @Comment(open = \"%\", close = \";\", nested = true)");

  @Test
  void agreeWithTheTableDriver() {
    Random random = new Random(Integer.getInteger("seed", 1));
    Map<String, String> sources = new LinkedHashMap<>();
    for (int i = 0; i < GRAMMARS; i++) {
      sources.put("Contest" + i, grammar("Contest" + i, random));
    }
    Batch<String> batch =
        Batch.of(
            sources, source -> source, "ambiguous-grammar|conflict|token-overlap|unused|misread");
    int accepted = 0;
    for (Map.Entry<String, String> grammar : batch.grammars().entrySet()) {
      Parser<?> coded = batch.compiled().parser(grammar.getKey());
      Map<String, String> expected = new LinkedHashMap<>();
      // A listener is told of each move, which only the table driver can do.
      Parser<?> plain = coded.withListener(new ParseListener() {});
      Shortcuts.setProduct(plain, false);
      for (int i = 0; i < 1500; i++) {
        StringBuilder text = new StringBuilder();
        for (int length = random.nextInt(6); length >= 0; length--) {
          text.append(pick(random.nextBoolean() ? LITERALS : OTHER_TEXT, random));
        }
        String outcome = Outcome.of(plain, text.toString());
        expected.put(text.toString(), outcome);
        accepted += outcome.contains("Part") ? 1 : 0;
      }
      Shortcuts.setProduct(plain, true);
      assertAgrees(plain, grammar.getValue(), expected);
      assertAgrees(coded, grammar.getValue(), expected);
      assertAgrees(Shortcuts.withoutCodedStates(coded), grammar.getValue(), expected);
    }
    assertThat(batch.grammars().size()).isGreaterThan(GRAMMARS / 2);
    assertThat(accepted).isGreaterThan(50 * GRAMMARS);
  }

  private static void assertAgrees(Parser<?> parser, String grammar, Map<String, String> expected) {
    expected.forEach(
        (text, outcome) ->
            assertWithMessage("%s\non %s", grammar, text)
                .that(Outcome.of(parser, text))
                .isEqualTo(outcome));
  }

  /**
   * A list of parts. Each begins with a token of its own, and some go on with one that begins none.
   */
  private static String grammar(String name, Random random) {
    StringBuilder members = new StringBuilder();
    List<String> tokens = new ArrayList<>();
    for (String regex : some(REGEXES, 1 + random.nextInt(3), random)) {
      members.append(
          "@Token(reserveKeywords = %s, over = {%s}) static final String R%d = %s;\n"
              .formatted(
                  random.nextBoolean(),
                  tokens.stream().map(Batch::quote).collect(Collectors.joining(", ")),
                  tokens.size(),
                  Batch.quote(regex)));
      tokens.add("R" + tokens.size());
    }
    for (String literal : some(LITERALS, 2 + random.nextInt(5), random)) {
      tokens.add("'" + literal + (random.nextInt(4) == 0 ? "'i" : "'"));
    }
    Collections.shuffle(tokens, random);
    boolean glues = random.nextInt(5) == 0;
    while (!tokens.isEmpty()) {
      String first = tokens.remove(0);
      String rest =
          tokens.isEmpty() || random.nextInt(3) > 0
              ? ""
              : " more:" + tokens.remove(0) + pick(List.of("", "?", "*"), random);
      members.append(
          "%s@Production(\"text:%s%s\") record Part%d(String text, %sSpan span) implements Part {}\n"
              .formatted(
                  glues && random.nextBoolean() ? "@NoSkip " : "",
                  first,
                  rest,
                  tokens.size(),
                  rest.isEmpty() ? "" : "List<String> more, "));
    }
    return pick(COMMENTS, random)
        + "@Grammar(skip = {\"[ \\n]\",  \"#.*\"}) @Production(\"parts*\") record %s(List<%1$s.Part> parts) {\nsealed interface Part {}\n%s}"
            .formatted(name, members);
  }

  private static List<String> some(List<String> all, int count, Random random) {
    List<String> shuffled = new ArrayList<>(all);
    Collections.shuffle(shuffled, random);
    return shuffled.subList(0, count);
  }

  private static String pick(List<String> all, Random random) {
    return all.get(random.nextInt(all.size()));
  }
}

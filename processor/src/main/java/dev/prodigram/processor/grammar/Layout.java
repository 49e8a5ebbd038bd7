package dev.prodigram.processor.grammar;

import dev.prodigram.processor.declaration.Declarations;
import dev.prodigram.processor.problem.Code;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The tokens that {@code @Indentation} adds. One that no production mentions is {@link
 * Terminal#END}.
 *
 * @param opens the literals that open a bracket, inside which there is no layout
 * @param closes the literals that close one
 */
public record Layout(
    Terminal newline, Terminal indent, Terminal dedent, Set<Terminal> opens, Set<Terminal> closes) {
  static final List<String> NAMES = List.of("NEWLINE", "INDENT", "DEDENT");

  static Layout of(
      Declarations.IndentationDeclaration declaration, Map<Reference.ToToken, Terminal> terminals) {
    int[] brackets = declaration.brackets().codePoints().toArray();
    if (brackets.length % 2 != 0 || IntStream.of(brackets).distinct().count() != brackets.length) {
      throw new Mistake(Code.BAD_NOTATION, declaration.origin(), Messages.unpairedBrackets());
    }
    Set<Terminal> opens = new LinkedHashSet<>();
    Set<Terminal> closes = new LinkedHashSet<>();
    terminals.forEach(
        (token, terminal) -> {
          int balance =
              token instanceof Reference.ToLiteral literal
                  ? literal.text().codePoints().map(c -> balance(c, brackets)).sum()
                  : 0;
          if (balance != 0) {
            (balance > 0 ? opens : closes).add(terminal);
          }
        });
    List<Terminal> own =
        NAMES.stream()
            .map(name -> terminals.getOrDefault(new Reference.ToLayout(name), Terminal.END))
            .toList();
    return new Layout(own.get(0), own.get(1), own.get(2), opens, closes);
  }

  private static int balance(int c, int[] brackets) {
    return IntStream.range(0, brackets.length)
        .filter(i -> brackets[i] == c)
        .map(i -> i % 2 == 0 ? 1 : -1)
        .sum();
  }
}

package dev.prodigram.cli.export;

import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.grammar.Terminal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Gives things distinct ASCII names, which every format takes. */
final class Identifiers {
  private final Set<String> taken = new HashSet<>();
  private final Map<Object, String> names = new HashMap<>();

  Identifiers(String... reserved) {
    taken.addAll(List.of(reserved));
  }

  /** The symbol's own name where it can be. A helper is named after its production. */
  String of(Symbol symbol) {
    return of(symbol, wanted(symbol));
  }

  /** The name of a thing, which is settled when it is first asked for. */
  String of(Object thing, String wanted) {
    return names.computeIfAbsent(
        thing,
        unnamed -> {
          String name = wanted;
          for (int number = 2; !taken.add(name); number++) {
            name = wanted + "_" + number;
          }
          return name;
        });
  }

  static String wanted(Symbol symbol) {
    if (symbol instanceof Nonterminal helper && helper.isHelper()) {
      String suffix = helper.role() == Nonterminal.Role.LIST ? "_list" : "_rest";
      return plain(helper.name().replaceFirst("#\\d+$", ""), "rule") + suffix;
    }
    boolean isInline = symbol instanceof Terminal && symbol.name().startsWith("/");
    return plain(isInline ? "" : symbol.name(), symbol instanceof Terminal ? "TOKEN" : "rule");
  }

  /** The text's letters and digits, after the fallback if they do not begin with a letter. */
  static String plain(String text, String fallback) {
    String name = text.replaceAll("[^A-Za-z0-9]+", "_").replaceAll("^_|_$", "");
    if (name.isEmpty()) {
      return fallback;
    }
    return Character.isLetter(name.charAt(0)) ? name : fallback + "_" + name;
  }

  static String snakeCase(String name) {
    return name.replaceAll("(?<=[a-z0-9])(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
  }
}

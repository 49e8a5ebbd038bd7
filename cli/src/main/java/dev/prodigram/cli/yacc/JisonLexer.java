package dev.prodigram.cli.yacc;

import dev.prodigram.cli.lex.Lexer;
import dev.prodigram.cli.lex.Notes;
import dev.prodigram.cli.lex.Routines;
import dev.prodigram.cli.yacc.JsonNode.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the {@code lex} member of a Jison grammar. */
final class JisonLexer {
  private JisonLexer() {}

  static Lexer read(JsonNode lex, JsonShapes json, Notes notes) {
    Map<String, String> macros = new HashMap<>();
    List<Lexer.Entry> rules = new ArrayList<>();
    boolean ignoreCase = false;
    for (JsonNode.Member member : json.members(lex)) {
      switch (member.key().text()) {
        case "macros" ->
            json.members(member.value())
                .forEach(
                    it ->
                        json.texts(it.value())
                            .forEach(body -> macros.put(it.key().text(), body.text())));
        case "rules" ->
            json.elements(member.value()).forEach(rule -> rules.addAll(rule(rule, json)));
        case "options" -> {
          for (JsonNode.Member option : json.members(member.value())) {
            String name = option.key().text();
            if (name.equals("case-insensitive")) {
              ignoreCase = option.value().span().text().equals("true");
            } else if (!name.equals("flex")) {
              notes.add(option.key().span().line(), Messages.memberLeftOut(name));
            }
          }
        }
        case "startConditions" -> {} // Each rule names its own.
        default ->
            notes.add(member.key().span().line(), Messages.memberLeftOut(member.key().text()));
      }
    }
    return new Lexer(Lexer.Syntax.JAVASCRIPT, macros, rules, new Routines(""), ignoreCase, notes);
  }

  private static List<Lexer.Entry> rule(JsonNode rule, JsonShapes json) {
    List<JsonNode> parts = rule instanceof JsonNode.Elements it ? it.elements() : List.of();
    int first = parts.size() - 2;
    if ((first == 0 || first == 1)
        && parts.get(first) instanceof Text pattern
        && parts.get(first + 1) instanceof Text action) {
      List<String> conditions =
          first == 0 ? List.of() : json.texts(parts.get(0)).stream().map(Text::text).toList();
      String text = pattern.text().equals("$") ? Lexer.END : pattern.text();
      return List.of(new Lexer.Entry(rule.span().line(), conditions, text, action.text()));
    }
    return json.wrong(rule, "an array of a pattern and an action");
  }
}

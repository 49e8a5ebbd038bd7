package dev.prodigram.cli.yacc;

import dev.prodigram.cli.lex.Lexer;
import dev.prodigram.cli.lex.Notes;
import dev.prodigram.cli.yacc.JsonNode.Member;
import dev.prodigram.cli.yacc.JsonNode.Text;
import dev.prodigram.processor.problem.Problems;
import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a grammar in Jison's JSON format as the Yacc file that says the same. */
final class JisonJson {
  private final JsonShapes json;
  private final Notes notes;
  private final JisonSymbols symbols;
  private final List<YaccFile.Directive> directives = new ArrayList<>();
  private final List<YaccFile.Rules> rules = new ArrayList<>();
  private Optional<Lexer> lexer = Optional.empty();

  private JisonJson(String fileName, JsonShapes json, List<Member> members) {
    this.json = json;
    notes = new Notes(fileName);
    symbols =
        new JisonSymbols(
            members.stream()
                .filter(member -> member.key().text().equals("bnf"))
                .flatMap(bnf -> json.members(bnf.value()).stream())
                .map(group -> group.key().text())
                .toList());
  }

  /** Throws a {@code ParseException} if the source is not JSON. */
  static ForeignGrammar read(Source source, Problems problems) {
    var json = new JsonShapes(problems);
    List<Member> members = json.members(JsonNodeParser.parse(source));
    var reader = new JisonJson(source.name(), json, members);
    members.forEach(reader::read);
    if (reader.rules.isEmpty() && !problems.hasErrors()) {
      problems.add(Messages.noBnf());
    }
    reader.directives.add(reader.symbols.tokens());
    return new ForeignGrammar(
        new YaccFile(reader.directives, reader.rules), reader.lexer, reader.notes.toList());
  }

  private void read(Member member) {
    JsonNode value = member.value();
    switch (member.key().text()) {
      case "bnf" -> json.members(value).forEach(this::rules);
      case "lex" ->
          lexer =
              Optional.of(JisonLexer.read(value, json, new Notes(value.span().source().name())));
      case "operators" -> json.elements(value).forEach(this::level);
      case "start", "startSymbol" ->
          directives.add(
              new YaccFile.Start(
                  json.texts(value).stream()
                      .map(it -> new YaccFile.Identifier(it.text(), it.span()))
                      .toList()));
      case "tokens", "comment", "author" -> {} // Whatever has no rules is a token.
      default -> notes.add(member.key().span().line(), Messages.memberLeftOut(member.key().text()));
    }
  }

  private void level(JsonNode level) {
    List<Text> words = json.texts(level);
    Stream.of(YaccFile.Binding.values())
        .filter(it -> !words.isEmpty() && it.name().equalsIgnoreCase(words.get(0).text()))
        .findFirst()
        .ifPresentOrElse(
            binding ->
                directives.add(
                    new YaccFile.Level(
                        binding,
                        words.stream()
                            .skip(1)
                            .map(it -> symbols.name(it.text(), it.span()))
                            .toList())),
            () -> json.wrong(level, "an array that begins with left, right or nonassoc"));
  }

  private void rules(Member group) {
    List<YaccFile.Alternative> alternatives = new ArrayList<>();
    if (group.value() instanceof Text all) {
      Stream.of(all.text().split("(?<!['\"])\\|(?!['\"])", -1))
          .forEach(
              it -> alternatives.add(new YaccFile.Alternative(uses(it, all.span()), all.span())));
    } else {
      json.elements(group.value()).forEach(it -> alternatives.add(alternative(it)));
    }
    rules.add(new YaccFile.Rules(group.key().text(), alternatives, group.key().span()));
  }

  /** A row of symbols, or an array of that, perhaps an action, and perhaps options. */
  private YaccFile.Alternative alternative(JsonNode node) {
    List<JsonNode> elements = node instanceof JsonNode.Elements it ? it.elements() : List.of(node);
    List<YaccFile.Part> parts = new ArrayList<>();
    elements.stream()
        .limit(1)
        .flatMap(row -> json.texts(row).stream())
        .forEach(it -> parts.addAll(uses(it.text(), it.span())));
    elements.stream()
        .skip(1)
        .filter(it -> it instanceof JsonNode.Members)
        .flatMap(options -> json.members(options).stream())
        .filter(option -> option.key().text().equals("prec"))
        .flatMap(option -> json.texts(option.value()).stream())
        .forEach(it -> parts.add(new YaccFile.Prec(symbols.name(it.text(), it.span()))));
    return new YaccFile.Alternative(parts, node.span());
  }

  private List<YaccFile.Part> uses(String row, Span span) {
    return Stream.of(row.split("\\s+"))
        .filter(word -> !word.isEmpty())
        .<YaccFile.Part>map(
            word ->
                new YaccFile.Use(symbols.name(word.replaceFirst("(?<=.)\\[[\\w-]+]$", ""), span)))
        .toList();
  }
}

package dev.prodigram.cli.yacc;

import dev.prodigram.cli.lex.LexReader;
import dev.prodigram.cli.lex.Lexer;
import dev.prodigram.cli.yacc.YaccFile.Alternative;
import dev.prodigram.cli.yacc.YaccFile.Directive;
import dev.prodigram.cli.yacc.YaccFile.Name;
import dev.prodigram.cli.yacc.YaccFile.Part;
import dev.prodigram.cli.yacc.YaccFile.Rules;
import dev.prodigram.processor.problem.Problems;
import dev.prodigram.runtime.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a {@code .jison} file: Yacc's syntax, with the lexer inside. Each reader is given the text
 * with the other's part blanked, so that lines and columns hold.
 */
final class JisonFile {
  private static final Pattern LEXER =
      Pattern.compile("(?ms)^[ \\t]*+%lex\\b(.*?)^[ \\t]*+/lex\\b");
  private static final Pattern EBNF = Pattern.compile("(?m)^[ \\t]*+%ebnf\\b");

  /** The group is what Yacc lacks: more forms of action, and directives for Jison's own output. */
  private static final Pattern PIECE =
      Pattern.compile(
          "(?m)\"[^\"\\r\\n]*+\"|'[^'\\r\\n]*+'|(->.*|%\\{(?s:.*?)%}|^[ \\t]*+%(?:options|parse-param|include)\\b.*)");

  private JisonFile() {}

  /** Throws a {@code ParseException} if the rules cannot be read. */
  static ForeignGrammar read(Source source, Problems problems) {
    String text = source.text().replaceFirst("^\uFEFF", "");
    Matcher section = LEXER.matcher(text);
    Optional<Lexer> lexer = Optional.empty();
    if (section.find()) {
      String own = blank(text.substring(0, section.start(1))) + section.group(1);
      lexer = Optional.of(LexReader.read(Source.of(source.name(), own), Lexer.Syntax.JISON));
      text =
          text.substring(0, section.start())
              + blank(section.group())
              + text.substring(section.end());
    }
    Source rules =
        Source.of(
            source.name(),
            PIECE.matcher(text).replaceAll(it -> it.group(1) == null ? "$0" : blank(it.group())));
    Matcher ebnf = EBNF.matcher(text);
    if (ebnf.find()) {
      problems.add(Messages.ebnf(rules.span(ebnf.start(), ebnf.end()).line()));
      return new ForeignGrammar(new YaccFile(List.of(), List.of()), lexer, List.of());
    }
    return new ForeignGrammar(renamed(YaccGrammar.parse(rules, problems)), lexer, List.of());
  }

  private static String blank(String text) {
    return text.replaceAll("[^\\r\\n]", " ");
  }

  private static YaccFile renamed(YaccFile file) {
    var symbols = new JisonSymbols(file.rules().stream().map(Rules::name).toList());
    List<Directive> directives = new ArrayList<>();
    for (Directive directive : file.directives()) {
      if (directive instanceof YaccFile.Level level) {
        directives.add(
            new YaccFile.Level(
                level.binding(),
                level.operators().stream().map(it -> renamed(it, symbols)).toList()));
      } else if (directive instanceof YaccFile.Start) {
        directives.add(directive);
      }
    }
    List<Rules> rules = new ArrayList<>();
    for (Rules group : file.rules()) {
      rules.add(
          new Rules(
              group.name(),
              group.alternatives().stream().map(it -> renamed(it, symbols)).toList(),
              group.span()));
    }
    directives.add(symbols.tokens());
    return new YaccFile(directives, rules);
  }

  private static Alternative renamed(Alternative alternative, JisonSymbols symbols) {
    List<Part> parts = new ArrayList<>();
    for (Part part : alternative.parts()) {
      if (part instanceof YaccFile.Use use) {
        parts.add(new YaccFile.Use(renamed(use.name(), symbols)));
      } else if (part instanceof YaccFile.Prec prec) {
        parts.add(new YaccFile.Prec(renamed(prec.name(), symbols)));
      }
    }
    return new Alternative(parts, alternative.span());
  }

  private static Name renamed(Name name, JisonSymbols symbols) {
    return symbols.name(name.span().text(), name.span());
  }
}

package frozen.v0_1_0;

import dev.prodigram.runtime.Document;
import dev.prodigram.runtime.Lexeme;
import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.Sentences;
import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.runtime.tree.Node;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The texts that each grammar is tried on. */
final class Tours {
  private Tours() {}

  static Map<String, Tour> all() {
    return Map.of(
        "data",
        data(),
        "calculator",
        calculator(),
        "script",
        script(),
        "letters",
        letters(),
        "forks",
        forks(),
        "orders",
        orders(),
        "signals",
        signals());
  }

  private static Tour data() {
    String text =
        "a = [1, 2L, 3.5]; # note\nb = {c = \"x\\\"é\"; d = 4N;};\n(* (* *) *) e = <p +$1.50 q>; f = @g:yes!@;";
    Supplier<Parser<Data>> parsers = DataParser::parser;
    Tour tour =
        new Tour()
            .accepts(parsers, text)
            .accepts(parsers, "")
            .refuses(parsers, "a = [1, 2; b = no;")
            .refuses(parsers, "a = 99999999999;")
            .edits(parsers, text, "3.5", "[no, no]")
            .streams(parsers, text, Data.Entry.class);
    String deep = "a = " + "[".repeat(60) + "1, {b = 2;}" + "]".repeat(60) + ";";
    tour.note("deep", () -> DataParser.parse(deep));
    tour.note("too deep", () -> parsers.get().withMaxDepth(20).parse(deep));
    tour.note("long token", () -> parsers.get().withMaxTokenLength(3).parse("a = \"four\";"));
    tour.note("long list", () -> DataParser.parse("a = [1, 2];".repeat(3_000)).entries().size());
    tour.note("print", () -> DataPrinter.print(DataParser.parse(text)));
    tour.note(
        "find",
        () ->
            DataWalker.of(DataParser.parse(text)).find(Data.Entry.class).stream()
                .map(Node::path)
                .toList());
    tour.note(
        "rewrite",
        () ->
            DataWalker.of(DataParser.parse(text))
                .rewrite(Data.Whole.class, whole -> new Data.Whole(whole.value() + 1)));
    tour.note(
        "document",
        () -> {
          Document<Data> document = DataPrinter.edit(Source.of(text));
          Node<Data.Real> real = document.root().find(Data.Real.class).get(0);
          return List.of(
              document.span(real),
              document.replace(real, new Data.Row(List.of(Data.Truth.NO))).text(),
              document.replaceText(real, "7").text());
        });
    tour.note(
        "sentence",
        () ->
            DataParser.recover(new Sentences(parsers.get(), 1).next(30)).errors().stream()
                .noneMatch(SyntaxException.class::isInstance));
    return tour;
  }

  private static Tour calculator() {
    Supplier<Parser<Double>> parsers = () -> CalculatorParser.parser(new Calculator(3));
    String text = "7 - 2 - -x ^ 2 ^ 2 * if(1 < x, sum[1, (2 ? 5)], 0)";
    return new Tour()
        .accepts(parsers, text)
        .refuses(parsers, "(1 + 2")
        .refuses(parsers, "1 + root(-x)")
        .edits(parsers, text, "5", "root(81)");
  }

  private static Tour script() {
    String text =
        "a = (b +\n 0x1f) * $c.d # note\nwhile a:\n  if b: if c: d = e\n  else d = f - g - h\n\nz = a\n";
    Supplier<Parser<Script>> parsers = ScriptParser::parser;
    Tour tour =
        new Tour()
            .accepts(parsers, text)
            .accepts(parsers, "a = 3'# ( + b")
            .refuses(parsers, "while a\n  b = c\n")
            .edits(parsers, text, "g - h", "(g - h)")
            .streams(parsers, text, Script.Statement.class);
    tour.note("gap", () -> ScriptParser.parse("a = $b. c"));
    tour.note("dedent", () -> ScriptParser.parse("while a:\n    b = c\n  d = e"));
    tour.note("keyword", () -> ScriptParser.parse("a = while"));
    tour.note("print", () -> ScriptPrinter.print(ScriptParser.parse(text)));
    tour.note(
        "find",
        () ->
            ScriptWalker.of(ScriptParser.parse(text)).find(Script.Assign.class).stream()
                .map(Node::path)
                .toList());
    return tour;
  }

  private static Tour letters() {
    String text = "to Ann <<a b| %! to Bo <<c|d! to Cy <<!";
    Supplier<Parser<Letters.Bundle>> parsers = () -> LettersParser.parser(new Letters());
    Tour tour = new Tour();
    tour.note("parse", () -> parsers.get().parse(text));
    tour.note("error", () -> parsers.get().parse("to to Ann <<a|"));
    tour.note("unclosed", () -> parsers.get().parse("to Ann <<a"));
    tour.note("recover", () -> parsers.get().recover(text).value());
    return tour;
  }

  private static Tour forks() {
    String text =
        "a: b c d: = (e, f) -> (e, f); g: = (h) - i; j: = (k) l; m: = ([p, n>>o], [p, n>>o!]);";
    Supplier<Parser<Forks>> parsers = ForksParser::parser;
    return new Tour()
        .accepts(parsers, text)
        .refuses(parsers, "a: = (b, c -> d;")
        .edits(parsers, text, " -> (e, f)", "")
        .streams(parsers, text, Forks.Rule.class);
  }

  private static Tour orders() {
    String text = "Add salt by 2 NOW; heat at at 180; stir soup by 3 at 4 with spoon now;";
    Supplier<Parser<Orders>> parsers = OrdersParser::parser;
    return new Tour()
        .accepts(parsers, text)
        .refuses(parsers, "mix eggs pour milk")
        .edits(parsers, text, "salt", "pepper")
        .streams(parsers, text, Orders.Order.class);
  }

  private static Tour signals() {
    Source source = Source.of("(_,^)");
    List<Lexeme> tokens =
        List.of(
            Lexeme.literal(source.span(0, 1)),
            Lexeme.of("Level", source.span(1, 2), 0),
            Lexeme.literal(source.span(2, 3)),
            Lexeme.of("Level", source.span(3, 4), 9),
            Lexeme.literal(source.span(4, 5)));
    Tour tour = new Tour();
    tour.note("parse", () -> SignalsParser.parser().parse(source, tokens.iterator()));
    tour.note(
        "cut short", () -> SignalsParser.parser().parse(source, tokens.subList(0, 3).iterator()));
    return tour;
  }
}

package dev.prodigram.samples.serving;

import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.Parser;
import dev.prodigram.samples.calculator.CalculatorParser;
import dev.prodigram.samples.csv.CsvParser;
import dev.prodigram.samples.java.JavaSourceParser;
import dev.prodigram.samples.json.JsonParser;
import dev.prodigram.samples.lua.LuaParser;
import dev.prodigram.samples.python.SnakeParser;
import dev.prodigram.samples.shell.ShellParser;
import dev.prodigram.samples.sql.SqlParser;
import dev.prodigram.samples.template.TemplateParser;
import dev.prodigram.samples.toml.TomlParser;
import java.util.Random;
import java.util.function.Supplier;

/** Some grammars, each with a text. Between them they use every way of lexing. */
@SuppressWarnings("ImmutableEnumChecker") // A parser is immutable.
enum Language {
  CALCULATOR(CalculatorParser.parser(), "(1 + 2.5) * -3 ^ 2 / (4 - (5 + 6))"),
  JSON(
      JsonParser.parser(),
      "\uFEFF{\"a\": [1, -2.5e3, true],\r\n \"😀\\n\": {\"b\": null, \"c\": [[], {}]}}"),
  CSV(CsvParser.parser(), "a,b,\"c\"\"d\"\r\n1,,😀\n\"x\ny\",2,3\n"),
  JAVA(
      JavaSourceParser.parser(),
      """
      package a.b;
      import java.util.*;
      /** Doc. */
      class A<T> {
        int x = (int) y + (z) - 1; // Note.
        Map<T, List<T>> f(int a) { if (a < b) return g((c, d) -> c >> d, "😀"); else a++; }
        enum E { P, Q }
      }
      """),
  LUA(
      LuaParser.parser(),
      """
      local s = [==[a]]b]==] .. "c" -- note
      --[[ long ]] function f(a, ...) if a then return {1, x = 2} else g(a)(3) end end
      for i = 1, 10 do t[i] = i ^ 2 end
      """),
  PYTHON(
      SnakeParser.parser(),
      """
      def f(a, b):
          if a < b:  # note
              return [a,
                b]

          while b:
              b = b - 1
      x = f(1, 2)
      """),
  SHELL(
      ShellParser.parser(),
      "a 'b c' <<A 3<<-B |\n$x\nA\n\ty\n\tB\n  d \"e $(f <<C\nC\n)\" && (g >h) & # note\n"),
  SQL(
      SqlParser.parser(),
      "select a, b + 1 from t where a >= 'x''y' /* a /* b */ */;\nSELECT * from u order by c; -- end"),
  TEMPLATE(
      TemplateParser.parser(),
      "Hi ${user.name | pad(2)}! @{if a == \"x${b}\"}$ one@{else}#{note}two@{end} 😀"),
  TOML(TomlParser.parser(), "a = 1 # note\nb.c = [1.5, \"x\", {d = true}]\n\n[t]\ne = '''f\n'''\n"),
  NOTES(NotesParser.parser(), "a: #x, 12px ; ;\nloud b: <c <>> (d) e? 3;/* x */ loud loud c: ;"),
  PLACED(PlacedParser.parser(), "a (b, (c), =$7) [d $1 ! #ee (f) !] <$2 g> <#h> @12 =#i "),
  STEPS(StepsParser.parser(), "let a = f(1, `b;`) + true; if (a) { g(<<c > d>>); {} }\n");

  final Parser<?> parser;
  final String text;

  Language(Parser<?> parser, String text) {
    this.parser = parser;
    this.text = text;
  }

  /** The text with that many more copies of its top-level parts. */
  String repeated(int copies) {
    return switch (this) {
      case CALCULATOR -> text + (" + " + text).repeat(copies);
      case JSON -> "[" + (text.substring(1) + ",").repeat(copies) + "1]";
      case JAVA -> text + text.substring(text.indexOf("/**")).repeat(copies);
      case TOML -> ("[[rows]]\n" + text.replace("[t]", "")).repeat(copies);
      case SQL -> (text + "\n").repeat(copies);
      default -> text.repeat(copies);
    };
  }

  /** A change to a text. */
  record Edit(int start, int end, String replacement) {
    String applyTo(String text) {
      return text.substring(0, start) + replacement + text.substring(end);
    }
  }

  /** Replaces a few characters by a few from anywhere in the language's text. */
  Edit edit(String current, Random random) {
    int start = random.nextInt(current.length() + 1);
    int from = random.nextInt(text.length());
    return new Edit(
        start,
        Math.min(current.length(), start + length(random)),
        text.substring(from, Math.min(text.length(), from + length(random))));
  }

  private static int length(Random random) {
    return random.nextInt(random.nextInt(4) == 0 ? 12 : 3);
  }

  String spoil(Random random) {
    String spoilt = text;
    for (int edits = random.nextInt(4); edits > 0; edits--) {
      spoilt = edit(spoilt, random).applyTo(spoilt);
    }
    return spoilt;
  }

  /** The value, or else the error's message. */
  static Object outcome(Supplier<?> parse) {
    try {
      return parse.get();
    } catch (ParseException error) {
      return error.getMessage();
    }
  }
}

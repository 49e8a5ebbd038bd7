package dev.prodigram.benchmarks.cold;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParserConfiguration;
import dev.prodigram.benchmarks.json.javacc.JavaccJson;
import dev.prodigram.benchmarks.json.javacc.ParseException;
import dev.prodigram.samples.java.JavaSourceParser;
import dev.prodigram.samples.json.JsonParser;
import java.io.StringReader;

/**
 * Parses once, and prints the nanoseconds that it took, class loading included.
 *
 * <p>Nothing before the clock stops may use a lambda or join strings: the first use of either is
 * slow, and a parser that needs one must pay for it. Peers sit in classes of their own, so that
 * verifying this one loads nothing of theirs.
 */
final class FirstParse {
  /** Each input ends with this word, so a tree that has it comes from the whole input. */
  private static final String LAST_WORD = "farewell";

  private static final String JSON =
      """
      {
        "name": "inventory",
        "port": 8080,
        "ratio": 0.75,
        "secure": true,
        "proxy": null,
        "paths": ["/items", "/orders"],
        "messages": {"start": "Ready\\n", "stop": "farewell"}
      }
      """;

  private static final String JAVA =
      """
      package shop;

      import java.util.List;

      /** Adds up prices. */
      public final class Basket {
        private final List<Integer> prices = List.of(3, 5, 8);

        int total(int discount) {
          int sum = 0;
          for (int price : prices) {
            sum += price > discount ? price - discount : 0;
          }
          return sum;
        }

        void close() {
          prices.forEach(price -> farewell(price));
        }
      }
      """;

  private FirstParse() {}

  /** Takes the names of a parser and a language. */
  public static void main(String[] arguments) throws Exception {
    boolean isOurs = arguments[0].equals("prodigram");
    boolean isJson = arguments[1].equals("json");
    long start = System.nanoTime();
    Object tree;
    if (isJson) {
      tree = isOurs ? JsonParser.parse(JSON) : WithJavacc.parse();
    } else {
      tree = isOurs ? JavaSourceParser.parse(JAVA) : WithJavaParser.parse();
    }
    long nanoseconds = System.nanoTime() - start;
    if (!tree.toString().contains(LAST_WORD)) {
      throw new IllegalStateException(arguments[0] + " did not read the whole input: " + tree);
    }
    System.out.println(nanoseconds);
  }

  private static final class WithJavacc {
    static Object parse() throws ParseException {
      return new JavaccJson(new StringReader(JSON)).document();
    }
  }

  private static final class WithJavaParser {
    static Object parse() {
      var configuration =
          new ParserConfiguration()
              .setLanguageLevel(ParserConfiguration.LanguageLevel.JAVA_17)
              .setStoreTokens(false)
              .setDetectOriginalLineSeparator(false);
      configuration.getProcessors().clear();
      var result = new JavaParser(configuration).parse(JAVA);
      return result.isSuccessful() ? result.getResult().orElseThrow() : "a syntax error";
    }
  }
}

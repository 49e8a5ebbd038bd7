package frozen.v0_1_0;

import dev.prodigram.runtime.ActionException;
import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.ParseListener;
import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.Span;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A user's program, as it was written against the release. */
public final class Program {
  private Program() {}

  /** The lines that each grammar's tour gives on the runtime at hand. */
  public static Map<String, List<String>> transcripts() {
    Map<String, List<String>> transcripts = new TreeMap<>();
    Tours.all().forEach((name, tour) -> transcripts.put(name, tour.lines()));
    return transcripts;
  }

  /** Writes the transcripts and the serialized objects to the given folder. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    for (Map.Entry<String, List<String>> each : transcripts().entrySet()) {
      Files.writeString(
          folder.resolve(each.getKey() + ".txt"), String.join("\n", each.getValue()) + "\n");
    }
    Parser<Double> calculator = CalculatorParser.parser(new Calculator(3));
    Map<String, Object> objects =
        Map.of(
            "data",
                DataParser.parser()
                    .withCharset(StandardCharsets.ISO_8859_1)
                    .withMaxDepth(20)
                    .withMaxDigits(30)
                    .withMaxInputLength(200)
                    .withMaxTokenLength(40)
                    .withMaxErrors(2),
            "forks", ForksParser.parser().withMaxForkWork(1),
            "orders", OrdersParser.parser(),
            "calculator", calculator.withListener(new Veto("power")),
            "syntax", errorOf(DataParser.parser(), "a = 1;\nb = [1, 2;"),
            "action", errorOf(calculator, "1 +\nroot(-x)"),
            "limit", errorOf(DataParser.parser().withMaxTokenLength(3), "a = 1;\nb = 12345;"));
    for (Map.Entry<String, Object> each : objects.entrySet()) {
      try (ObjectOutputStream out =
          new ObjectOutputStream(Files.newOutputStream(folder.resolve(each.getKey() + ".ser")))) {
        out.writeObject(each.getValue());
      }
    }
  }

  /** A listener that shows itself by stopping a parse. */
  private record Veto(String production) implements ParseListener, Serializable {
    @Override
    public void production(String name, Span span, Object value) {
      if (name.equals(production)) {
        throw new ActionException(span, "vetoed");
      }
    }
  }

  private static ParseException errorOf(Parser<?> parser, String text) {
    return parser.recover(Source.of("in.txt", text)).errors().get(0);
  }
}

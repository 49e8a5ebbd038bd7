package dev.prodigram.processor;

import dev.prodigram.processor.declaration.Declarations;
import dev.prodigram.processor.grammar.GrammarBuilder;
import dev.prodigram.processor.problem.Problems;
import dev.prodigram.processor.reader.GrammarReader.Reading;
import dev.prodigram.processor.report.ReportPage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import javax.tools.StandardLocation;

/** {@code -Aprodigram.report}: writes {@code X.html} beside the generated {@code XParser.java}. */
final class ReportOption {
  static final String NAME = "prodigram.report";

  private ReportOption() {}

  /** A grammar with conflicts still gets its page; one with other errors has nothing to draw. */
  static void apply(
      ProcessingEnvironment environment, Outputs outputs, TypeElement type, Reading reading) {
    Map<String, String> options = environment.getOptions();
    if (!options.containsKey(NAME)
        || "false".equals(options.get(NAME))
        || reading.declarations().isEmpty()) {
      return;
    }
    Declarations declarations = reading.declarations().get();
    String value = Objects.requireNonNullElse(options.get(NAME), "true");
    if (!value.equals("true")) {
      fail(environment, type, "-A" + NAME + " takes true or false, not " + value);
      return;
    }
    try {
      Optional<GrammarBuilder.Result> built = GrammarBuilder.build(declarations, new Problems());
      if (built.isPresent()) {
        write(environment, outputs, type, ReportPage.write(declarations, built.get().grammar()));
      }
    } catch (IOException | RuntimeException | StackOverflowError e) {
      fail(environment, type, "cannot write the report of " + type.getSimpleName() + ": " + e);
    }
  }

  private static void write(
      ProcessingEnvironment environment, Outputs outputs, TypeElement type, String page)
      throws IOException {
    Name packageName = environment.getElementUtils().getPackageOf(type).getQualifiedName();
    try (OutputStream out =
        outputs
            .resource(
                StandardLocation.SOURCE_OUTPUT,
                packageName.toString(),
                type.getSimpleName() + ".html",
                type)
            .openOutputStream()) {
      out.write(page.getBytes(StandardCharsets.UTF_8));
    }
  }

  private static void fail(ProcessingEnvironment environment, TypeElement type, String message) {
    environment.getMessager().printMessage(Diagnostic.Kind.ERROR, message, type);
  }
}

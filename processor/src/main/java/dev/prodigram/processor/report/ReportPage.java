package dev.prodigram.processor.report;

import static java.util.Objects.requireNonNull;

import dev.prodigram.processor.declaration.Declarations;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.report.Sections.Section;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;

/** Puts the page together. */
public final class ReportPage {
  private final Declarations declarations;
  private final Grammar grammar;
  private final Sections sections;

  private ReportPage(Declarations declarations, Grammar grammar) {
    this.declarations = declarations;
    this.grammar = grammar;
    this.sections = new Sections(declarations, grammar);
  }

  /** The whole page, to be stored as UTF-8. */
  public static String write(Declarations declarations, Grammar grammar) {
    return new ReportPage(declarations, grammar).page();
  }

  private String page() {
    return """
        <!DOCTYPE html>
        <html lang="en">
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>%1$s: grammar</title>
        <style>
        %2$s</style>
        <nav>
        <a class="part" href="#productions">Productions</a>
        %3$s<a class="part" href="#tokens">Tokens</a>
        <a class="part" href="#skipped">Skipped text</a>
        <a class="part" href="#precedence">Precedence</a>
        </nav>
        <main>
        <h1>%1$s</h1>
        <p>A text is one %4$s. Round boxes are tokens, square ones are defined below, and a small name is the component that gets the value.</p>
        <h2 id="productions">Productions</h2>
        %5$s<h2 id="tokens">Tokens</h2>
        %6$s<h2 id="skipped">Skipped text</h2>
        %7$s<h2 id="precedence">Precedence</h2>
        %8$s</main>
        </html>
        """
        .formatted(
            Html.escape(declarations.header().type().simpleName()),
            style(),
            sections.all().stream()
                .map(it -> "<a href=\"#" + it.anchor() + "\">" + Html.escape(it.name()) + "</a>\n")
                .collect(Collectors.joining()),
            Html.code(grammar.start().name()),
            sections.all().stream().map(this::section).collect(Collectors.joining()),
            Listings.tokens(grammar.lexicon()),
            Listings.skipped(grammar.lexicon()),
            Listings.precedence(grammar.choices()));
  }

  private String section(Section section) {
    StringBuilder html =
        new StringBuilder(
            "<section id=\""
                + section.anchor()
                + "\">\n<h3>"
                + Html.escape(section.name())
                + "</h3>\n");
    List<Section> parts = sections.partsOf(section);
    for (Production production : section.productions()) {
      if (parts.stream().noneMatch(part -> part.productions().contains(production))) {
        html.append(
            figure(
                production.name(),
                Diagram.of(production, declarations, grammar, sections),
                production.notation(),
                modifiers(production)));
      }
    }
    parts.forEach(
        part -> html.append(figure("any " + part.name(), List.of(Diagram.link(part)), "", "")));
    return html + "</section>\n";
  }

  private String modifiers(Production production) {
    if (production.kind() == Production.Kind.TOKEN) {
      return "";
    }
    Declarations.ProductionDeclaration declared =
        declarations.productions().get(production.index());
    int priority = declared.forkPriority().orElse(0);
    return (declared.noSkip() ? " @NoSkip" : "")
        + declared.skip().map(ReportPage::skip).orElse("")
        + (declared.forkPriority().isPresent() ? " @Fork" : "")
        + (priority == 0 ? "" : "(priority = " + priority + ")")
        + declared.preference().map(it -> " @Prefer " + String.join(" ", it.tokens())).orElse("");
  }

  private static String skip(Declarations.SkipDeclaration skip) {
    String regexes =
        skip.regexes().isEmpty() ? "{}" : "/" + String.join("/ /", skip.regexes()) + "/";
    return " @Skip(" + regexes + (skip.comments() ? ")" : ", comments = false)");
  }

  private static String figure(String name, List<Track> parts, String notation, String modifiers) {
    return "<figure><figcaption>%s<small>%s</small></figcaption><div>%s%s</div></figure>\n"
        .formatted(
            Html.escape(name),
            Html.escape(modifiers),
            Svg.of(parts, name),
            notation.isEmpty() ? "" : Html.code(notation.strip().replaceAll("\\R\\s*", " ")));
  }

  private static String style() {
    try (InputStream in = requireNonNull(ReportPage.class.getResourceAsStream("report.css"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

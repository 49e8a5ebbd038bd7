package dev.prodigram.samples.shell;

import static com.google.common.truth.Truth.assertThat;
import static dev.prodigram.runtime.Feed.Status.COMPLETE;
import static dev.prodigram.runtime.Feed.Status.NEEDS_MORE;
import static dev.prodigram.runtime.Feed.Status.WRONG;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.prodigram.runtime.Feed;
import dev.prodigram.runtime.Revision;
import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.samples.shell.Shell.And;
import dev.prodigram.samples.shell.Shell.Body;
import dev.prodigram.samples.shell.Shell.Chain;
import dev.prodigram.samples.shell.Shell.DoubleQuoted;
import dev.prodigram.samples.shell.Shell.HereDocument;
import dev.prodigram.samples.shell.Shell.Job;
import dev.prodigram.samples.shell.Shell.Or;
import dev.prodigram.samples.shell.Shell.Parameter;
import dev.prodigram.samples.shell.Shell.Part;
import dev.prodigram.samples.shell.Shell.Pipeline;
import dev.prodigram.samples.shell.Shell.Redirect;
import dev.prodigram.samples.shell.Shell.Script;
import dev.prodigram.samples.shell.Shell.Simple;
import dev.prodigram.samples.shell.Shell.Substitution;
import dev.prodigram.samples.shell.Shell.Text;
import dev.prodigram.samples.shell.Shell.Word;
import java.io.StringReader;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShellTest {
  @Test
  void groupsListsAndPipelines() {
    var first =
        new Or(new And(pipeline("a", "b"), List.of(), pipeline("c")), List.of(), pipeline("d"));
    assertThat(parse("\na |\n b && # why\n c || d &\n\ne; f").jobs())
        .isEqualTo(
            List.of(
                new Job(first, true),
                new Job(pipeline("e"), false),
                new Job(pipeline("f"), false)));
  }

  @Test
  void partsThatTouchAreOneWord() {
    assertThat(command("a'b c'\\ $d${e}#f \\\n g # h").words())
        .containsExactly(
            word(
                bare("a"),
                quoted("b c"),
                quoted(" "),
                new Parameter("d"),
                new Parameter("e"),
                bare("#"),
                bare("f")),
            word(bare("g")))
        .inOrder();
  }

  @Test
  void aBackslashJoinsLinesAnywhere() {
    assertThat(parse("a\\\n  b \\\n'c'\\\r\n'd' |\\\ne")).isEqualTo(parse("a b 'c''d' | e"));
  }

  @Test
  void nestsQuotesAndSubstitutions() {
    var inner = new Substitution(parse("b \"c )\" | d"));
    assertThat(command("\" #\\\"\\a $( b \"c )\" | d ) $x\"").words())
        .containsExactly(
            word(
                new DoubleQuoted(
                    List.of(quoted(" #\"\\a "), inner, quoted(" "), new Parameter("x")))));
  }

  @Test
  void digitsAreADescriptorOnlyIfTheyTouchTheOperator() {
    assertThat(command("2 >a 2>>b c2<d"))
        .isEqualTo(
            new Simple(
                List.of(word(bare("2")), word(bare("c2"))),
                List.of(
                    new Redirect(">", word(bare("a"))),
                    new Redirect("2>>", word(bare("b"))),
                    new Redirect("<", word(bare("d"))))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void readsSeveralHereDocumentsOfOneLineInOrder(String lineEnd) {
    String text = "a <<A 3<<- 'B'; b <<\\C # note\n B\n\nA\n\t$x )\n\tB\nC\nc";
    Script script = parse(text.replace("\n", lineEnd));
    List<Job> jobs = script.jobs();
    assertThat(command(jobs.get(0).chain()).redirections())
        .containsExactly(new HereDocument("<<", "A", false), new HereDocument("3<<-", "B", true))
        .inOrder();
    assertThat(command(jobs.get(1).chain()).redirections())
        .containsExactly(new HereDocument("<<", "C", true));
    assertThat(script.bodies())
        .containsExactly(
            new Body(List.of(" B", ""), "A"),
            new Body(List.of("$x )"), "B"),
            new Body(List.of(), "C"))
        .inOrder();
    assertThat(jobs.get(2).chain()).isEqualTo(pipeline("c"));
  }

  @Test
  void aHereDocumentMayInterruptAPipelineOrSitInASubstitution() {
    Pipeline interrupted = (Pipeline) parse("a <<E |\nx\nE\nb").jobs().get(0).chain();
    assertThat(interrupted.commands()).hasSize(2);
    assertThat(interrupted.bodies()).containsExactly(new Body(List.of("x"), "E"));
    assertThat(command("$(a <<E\n)\nE\n)").words())
        .containsExactly(word(new Substitution(parse("a <<E\n)\nE"))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a <<END", "a <<END\n", "a <<END\nb\n END\n"})
  void namesAHereDocumentThatIsNeverClosed(String text) {
    assertThat(assertThrows(SyntaxException.class, () -> parse(text)).reason())
        .isEqualTo("a here-document is never closed: no line holds just END");
  }

  @Test
  void aPromptKnowsThatAHereDocumentIsOpen() {
    Feed<Script> feed = ShellParser.parser().newFeed();
    assertThat(Stream.of("a <<A <<B\n", "B\n", "A\n", "(\n", "B\n", ")\n").map(feed::add).toList())
        .containsExactly(NEEDS_MORE, NEEDS_MORE, NEEDS_MORE, NEEDS_MORE, COMPLETE, WRONG)
        .inOrder();
  }

  @Test
  void anEditToADelimiterChangesHowTheLinesBelowAreRead() {
    String text = "a <<A\nb\nA\nc\nB\nd\n";
    Revision<Script> edited = ShellParser.parser().open(text).edit(4, 5, "B");
    assertThat(edited.value()).hasValue(parse(text.replace("<<A", "<<B")));
    assertThat(edited.value().orElseThrow().bodies())
        .containsExactly(new Body(List.of("b", "A", "c"), "B"));
  }

  @Test
  void aStreamGivesJobsAndBodiesInOrder() {
    assertThat(
            ShellParser.parser().stream(new StringReader("a <<E; b\nx\nE\nc"), Object.class)
                .skip(1)
                .toList())
        .containsExactly(
            new Job(pipeline("b"), false),
            new Body(List.of("x"), "E"),
            new Job(pipeline("c"), false))
        .inOrder();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a |", "| a", "a ;; b", "a >", "a 'b", "a \"b", "a $(b", "a (b)", "a\n&& b"})
  void rejectsBadSyntax(String text) {
    assertThrows(SyntaxException.class, () -> parse(text));
  }

  private static Script parse(String text) {
    return ShellParser.parse(text);
  }

  private static Simple command(String text) {
    return command(parse(text).jobs().get(0).chain());
  }

  private static Simple command(Chain chain) {
    return (Simple) ((Pipeline) chain).commands().get(0);
  }

  private static Pipeline pipeline(String... names) {
    return new Pipeline(
        Stream.of(names)
            .<Shell.Command>map(name -> new Simple(List.of(word(bare(name))), List.of()))
            .toList(),
        List.of());
  }

  private static Word word(Part... parts) {
    return new Word(List.of(parts));
  }

  private static Text bare(String text) {
    return new Text(text, false);
  }

  private static Text quoted(String text) {
    return new Text(text, true);
  }
}

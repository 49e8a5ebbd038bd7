package dev.prodigram.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.regex.CodePoints;
import dev.prodigram.processor.regex.Dfa;
import dev.prodigram.processor.regex.Regex;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Writes the methods that pass over skipped text, as far as that takes no look at any token. They
 * leave all other skipped text to the table driver.
 */
final class SkipMethods {
  private final Lexicon lexicon;
  private final CodePoints blanks;

  /** The comments, and the regexes beyond blanks, that no token or other skip can contest. */
  private final List<Lexicon.Skip> remarks;

  SkipMethods(Blueprint blueprint) {
    this.lexicon = blueprint.plan().lexicon();
    this.blanks = CodePoints.of(Blanks.of(blueprint).stream().mapToInt(c -> c).toArray());
    this.remarks = lexicon.skips().stream().filter(this::isRemark).toList();
  }

  /**
   * The offset of the next token from the given one on, or of text that only the driver can skip.
   */
  CodeBlock call(String at) {
    return CodeBlock.of(
        !remarks.isEmpty() ? "skip(text, $L)" : blanks.isEmpty() ? "$L" : "skipBlanks(text, $L)",
        at);
  }

  private CodePoints firsts(Lexicon.Skip skip) {
    return skip.firsts().intersect(CharTests.ASCII).minus(blanks);
  }

  private boolean isRemark(Lexicon.Skip skip) {
    Stream<Regex> rivals =
        Stream.concat(
            lexicon.tokens().stream().flatMap(token -> regexOf(token.spelling()).stream()),
            lexicon.skips().stream()
                .filter(other -> !other.equals(skip))
                .map(SkipMethods::regexOf));
    if (skip instanceof Lexicon.Comment comment) {
      return !comment.nested()
          && !comment.ignoreCase()
          && (comment.open() + comment.close()).chars().allMatch(c -> c < Blanks.ASCII)
          && rivals.noneMatch(rival -> canBeginWith(rival, comment.open()));
    }
    return !firsts(skip).isEmpty()
        && Scan.of(regexOf(skip)).isPresent()
        && rivals.allMatch(rival -> rival.firsts().intersect(firsts(skip)).isEmpty());
  }

  private static Optional<Regex> regexOf(Lexicon.Spelling spelling) {
    if (spelling instanceof Lexicon.Literal literal) {
      return Optional.of(Regex.literal(literal.text(), literal.ignoreCase()));
    }
    return spelling instanceof Lexicon.Pattern pattern
        ? Optional.of(pattern.regex())
        : Optional.empty();
  }

  /** For a comment, the regex of its opening and whatever follows. */
  private static Regex regexOf(Lexicon.Skip skip) {
    if (skip instanceof Lexicon.Space space) {
      return space.regex();
    }
    List<Dfa.State> states =
        new ArrayList<>(((Lexicon.Comment) skip).opening().branches().get(0).body().states());
    int last = states.size() - 1;
    states.set(last, new Dfa.State(true, List.of(new Dfa.Edge(CodePoints.ALL, last))));
    return new Regex(
        "",
        List.of(new Regex.Branch(List.of(), new Dfa(states), List.of())),
        false,
        Regex.Trim.NONE);
  }

  private static boolean canBeginWith(Regex regex, String prefix) {
    return regex.branches().stream()
        .anyMatch(branch -> prefix.chars().reduce(0, branch.body()::step) != Dfa.DEAD);
  }

  List<MethodSpec> methods() {
    List<MethodSpec> methods = new ArrayList<>();
    if (!remarks.isEmpty()) {
      String isRemark =
          CharTests.in(
              remarks.stream().map(this::firsts).reduce(CodePoints.NONE, CodePoints::union));
      methods.add(
          onText("skip")
              .beginControlFlow("while ((at = skipBlanks(text, at)) < text.length())")
              .addStatement("char c = text.charAt(at)")
              .addStatement("int end = $L ? skipRemark(text, at) : at", isRemark)
              .addStatement("if (end <= at) break")
              .addStatement("at = end")
              .endControlFlow()
              .addStatement("return at")
              .build());
      addRemarks(methods);
    }
    if (!remarks.isEmpty() || !blanks.isEmpty()) {
      methods.add(
          onText("skipBlanks")
              .addModifiers(Modifier.STATIC)
              .beginControlFlow("for (; at < text.length(); at++)")
              .addStatement("char c = text.charAt(at)")
              .addStatement(
                  "if ($L$L) break",
                  blanks.contains(' ') ? "c != ' ' && " : "",
                  CharTests.notIn(blanks))
              .endControlFlow()
              .addStatement("return at")
              .build());
    }
    return methods;
  }

  /** The method gives the end of the remark at an offset, or anything up to that offset. */
  private void addRemarks(List<MethodSpec> methods) {
    MethodSpec.Builder method = onText("skipRemark").addStatement("char c = text.charAt(at)");
    for (Lexicon.Skip skip : remarks) {
      if (!(skip instanceof Lexicon.Comment comment)) {
        MethodSpec scan =
            ScanMethod.write("skip_" + methods.size(), Scan.of(regexOf(skip)).orElseThrow());
        methods.add(scan);
        method.addStatement("if ($L) return to($N(text, at))", CharTests.in(firsts(skip)), scan);
        continue;
      }
      method
          .beginControlFlow("if (text.startsWith($S, at))", comment.open())
          .addStatement("int end = at + $L", comment.open().length());
      if (comment.close().isEmpty()) {
        method
            .addStatement(
                "while (end < text.length() && (c = text.charAt(end)) != '\\n' && c != '\\r') end++")
            .addStatement("return end");
      } else {
        method
            .addStatement("end = text.indexOf($S, end)", comment.close())
            .addStatement("return end < 0 ? at : end + $L", comment.close().length());
      }
      method.endControlFlow();
    }
    methods.add(method.addStatement("return at").build());
  }

  private static MethodSpec.Builder onText(String name) {
    return MethodSpec.methodBuilder(name)
        .addModifiers(Modifier.PRIVATE)
        .returns(int.class)
        .addParameter(String.class, "text")
        .addParameter(int.class, "at");
  }
}

package dev.prodigram.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.prodigram.processor.regex.CodePoints;
import dev.prodigram.processor.regex.Dfa;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The way through a {@link Scan} that a string without escapes takes: a character or two, a loop,
 * and a character after which nothing can follow. A method for that alone is small enough for
 * HotSpot to inline, which the whole scan is not.
 */
record Quotation(List<CodePoints> opening, CodePoints inside, CodePoints closing, int token) {
  /** The second character is the one that tells a quote from three quotes. */
  private static final int MAX_OPENING = 2;

  /** A scan with no more states than this is small enough as it is. */
  private static final int FEW_STATES = 3;

  static Optional<Quotation> in(Scan scan) {
    return scan.nodes().size() <= FEW_STATES
        ? Optional.empty()
        : from(scan, 0, List.of()).findFirst();
  }

  private static Stream<Quotation> from(Scan scan, int state, List<CodePoints> opening) {
    List<Dfa.Edge> edges = scan.nodes().get(state).edges();
    Optional<CodePoints> loop = scan.loop(state);
    if (loop.isPresent()) {
      return edges.stream()
          .filter(edge -> scan.nodes().get(edge.target()).edges().isEmpty())
          .filter(edge -> CharTests.isLarge(loop.get()) && !ascii(edge).isEmpty())
          .map(
              edge ->
                  new Quotation(
                      opening,
                      ScanMethod.looping(scan, state),
                      ascii(edge),
                      scan.nodes().get(edge.target()).winner().orElseThrow()));
    }
    return edges.stream()
        .filter(edge -> opening.size() < MAX_OPENING && !ascii(edge).isEmpty())
        .flatMap(
            edge ->
                from(
                    scan,
                    edge.target(),
                    Stream.concat(opening.stream(), Stream.of(ascii(edge))).toList()));
  }

  private static CodePoints ascii(Dfa.Edge edge) {
    return edge.label().intersect(CharTests.ASCII);
  }

  /** A method that matches such a token itself, and leaves any other text to {@code whole}. */
  MethodSpec method(String name, MethodSpec whole) {
    CodeBlock giveUp = CodeBlock.of("return $N(text, start)", whole);
    MethodSpec.Builder out =
        ScanMethod.signature(name).addStatement("int at = start").addStatement("char c");
    for (CodePoints characters : opening) {
      out.addStatement("c = at < text.length() ? text.charAt(at++) : $T.MAX_VALUE", Character.class)
          .addStatement("if ($L) $L", CharTests.notIn(characters), giveUp);
    }
    return out.beginControlFlow("for (; at < text.length(); at++)")
        .addStatement("c = text.charAt(at)")
        .addStatement("if ($L) return range($L, at + 1)", CharTests.in(closing), token)
        .addStatement("if ($L) break", CharTests.notIn(inside.union(closing)))
        .endControlFlow()
        .addStatement(giveUp)
        .build();
  }
}

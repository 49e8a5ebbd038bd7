package dev.prodigram.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.prodigram.processor.regex.CodePoints;
import dev.prodigram.processor.regex.Dfa;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Modifier;

/**
 * Writes a method that runs a {@link Scan} from {@code start}, with a loop of its own for each
 * state that loops.
 *
 * <p>It returns the longest match. It is unsure at a character that it would have to look up, and
 * where it fails far from its last match; the table lexer then takes over.
 */
final class ScanMethod {
  /** A state with more ranges than this beyond ASCII leaves those characters to the table. */
  private static final int MAX_RANGES_BEYOND = 2;

  private static final CodePoints BEYOND_ASCII = CharTests.ASCII.complement();
  private static final CodePoints SURROGATES =
      CodePoints.range(Character.MIN_SURROGATE, Character.MAX_SURROGATE);

  /** The code points whose first {@code char} is a surrogate. */
  private static final CodePoints WIDE = CharTests.CHARS.complement().union(SURROGATES);

  private static final String UNSURE = "unsure(start, at)";

  private final Scan scan;
  private final Set<Integer> far;
  private final Jumps jumps = new Jumps("state");

  private ScanMethod(Scan scan) {
    this.scan = scan;
    this.far = scan.farFromMatch();
  }

  /** A method that takes the text and a start, and returns a match. */
  static MethodSpec.Builder signature(String name) {
    return MethodSpec.methodBuilder(name)
        .addModifiers(Modifier.PRIVATE)
        .returns(long.class)
        .addParameter(String.class, "text")
        .addParameter(int.class, "start");
  }

  static MethodSpec write(String name, Scan scan) {
    ScanMethod method = new ScanMethod(scan);
    for (int state = 0; state < scan.nodes().size(); state++) {
      if (!scan.nodes().get(state).edges().isEmpty()) {
        method.jumps.add(method.block(state));
      }
    }
    return signature(name)
        .addStatement("long match = NO_MATCH")
        .addStatement("int at = start")
        .addStatement("char c = 0")
        .addCode(method.jumps.join())
        .build();
  }

  private CodeBlock block(int state) {
    Scan.Node node = scan.nodes().get(state);
    Optional<CodePoints> loop = scan.loop(state);
    CodePoints unknown = unknown(scan, state);
    CodePoints known = CharTests.CHARS.minus(unknown);
    CodeBlock.Builder out = CodeBlock.builder();
    if (loop.isPresent()) {
      out.beginControlFlow("for (; at < text.length(); at++)")
          .addStatement("c = text.charAt(at)")
          .addStatement("if ($L) break", CharTests.notIn(looping(scan, state)))
          .endControlFlow();
    }
    node.winner().ifPresent(token -> out.addStatement("match = range($L, at)", token));
    String failure = far.contains(state) ? UNSURE : "match";
    out.addStatement("if (at == text.length()) return $L", failure)
        .addStatement(loop.isPresent() ? "at++" : "c = text.charAt(at++)");
    for (Dfa.Edge edge : node.edges()) {
      CodePoints label = edge.label().intersect(known);
      if (edge.target() != state && !label.isEmpty()) {
        out.beginControlFlow("if ($L)", CharTests.in(label))
            .add(goTo(edge.target()))
            .endControlFlow();
      }
    }
    if (!unknown.isEmpty() && !far.contains(state)) {
      out.addStatement("if ($L) return $L", CharTests.in(unknown), UNSURE);
    }
    return out.addStatement("return $L", failure).build();
  }

  /** The values of a {@code char} that are sure to go round the state's loop. */
  static CodePoints looping(Scan scan, int state) {
    return scan.loop(state).orElseThrow().intersect(CharTests.CHARS.minus(unknown(scan, state)));
  }

  /** The values of a {@code char} for which the state's code has no answer. */
  private static CodePoints unknown(Scan scan, int state) {
    Scan.Node node = scan.nodes().get(state);
    // Both halves of a surrogate pair may go round a loop that takes every wide code point.
    boolean loopsWide = scan.loop(state).filter(loop -> WIDE.minus(loop).isEmpty()).isPresent();
    long ranges =
        node.edges().stream()
            .mapToLong(edge -> edge.label().intersect(BEYOND_ASCII).minus(WIDE).ranges().size())
            .sum();
    if (ranges > MAX_RANGES_BEYOND) {
      return CharTests.CHARS.intersect(BEYOND_ASCII);
    }
    boolean takesWide =
        node.edges().stream().anyMatch(edge -> !edge.label().intersect(WIDE).isEmpty());
    return takesWide && !loopsWide ? SURROGATES : CodePoints.NONE;
  }

  private CodeBlock goTo(int state) {
    Scan.Node node = scan.nodes().get(state);
    return node.edges().isEmpty()
        ? CodeBlock.of("return range($L, at);\n", node.winner().orElseThrow())
        : jumps.to(state);
  }
}

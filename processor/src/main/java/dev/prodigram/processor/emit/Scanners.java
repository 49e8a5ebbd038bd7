package dev.prodigram.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.regex.CodePoints;
import dev.prodigram.processor.regex.Dfa;
import dev.prodigram.processor.regex.Regex;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/**
 * Writes a token's automaton as a method, in which each state that loops has a loop of its own.
 *
 * <p>The method takes the start and returns the end of the match. It returns -1 if there is none,
 * and also if it meets a character beyond ASCII that it would have to look up; either way the table
 * lexer takes over.
 */
final class Scanners {
  private static final int MAX_STATES = 40;
  private static final CodePoints BEYOND_ASCII = CharTests.ASCII.complement();

  private final Lexicon lexicon;
  private final NameAllocator names = new NameAllocator();
  private final Map<Terminal, MethodSpec> methods = new LinkedHashMap<>();

  Scanners(Lexicon lexicon) {
    this.lexicon = lexicon;
  }

  Collection<MethodSpec> methods() {
    return methods.values();
  }

  /** Whether a method can match the regex by itself, in linear time. */
  static boolean canWrite(Regex regex) {
    if (regex.lazy() || regex.branches().size() != 1 || regex.branches().get(0).isGuarded()) {
      return false;
    }
    Dfa dfa = regex.branches().get(0).body();
    return dfa.states().size() <= MAX_STATES && !canOvershoot(dfa);
  }

  MethodSpec of(Terminal token) {
    return methods.computeIfAbsent(
        token,
        key ->
            write(
                token,
                ((Lexicon.Pattern) lexicon.token(token).spelling())
                    .regex()
                    .branches()
                    .get(0)
                    .body()));
  }

  /** Whether a scan can go on without bound after a match, and then have to fall back on that. */
  private static boolean canOvershoot(Dfa dfa) {
    Set<Integer> failing = new HashSet<>();
    IntStream.range(0, dfa.states().size())
        .filter(state -> dfa.states().get(state).accepting())
        .forEach(failing::add);
    for (int length = 0; length <= dfa.states().size() && !failing.isEmpty(); length++) {
      failing =
          failing.stream()
              .flatMap(state -> dfa.states().get(state).edges().stream())
              .map(Dfa.Edge::target)
              .filter(state -> !dfa.states().get(state).accepting())
              .collect(Collectors.toSet());
    }
    return !failing.isEmpty();
  }

  private MethodSpec write(Terminal token, Dfa dfa) {
    CodeBlock.Builder body =
        CodeBlock.builder()
            .addStatement("int end = -1")
            .addStatement("int state = 0")
            .addStatement("char c = 0")
            .beginControlFlow("while (true)");
    // In this order most moves go forwards, and HotSpot turns the tests of the state into jumps.
    Deque<Integer> order = new ArrayDeque<>();
    visit(dfa, 0, new HashSet<>(), order);
    for (int state : order) {
      if (!dfa.states().get(state).edges().isEmpty()) {
        write(dfa, state, body.beginControlFlow("if (state == $L)", state));
        body.endControlFlow();
      }
    }
    String stem =
        token.name().matches("[A-Za-z]\\w*")
            ? Values.capitalized(token.name())
            : "Token" + token.index();
    return MethodSpec.methodBuilder(names.newName("scan" + stem))
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
        .returns(int.class)
        .addParameter(String.class, "text")
        .addParameter(int.class, "at")
        .addCode(body.endControlFlow().build())
        .build();
  }

  private static void visit(Dfa dfa, int state, Set<Integer> seen, Deque<Integer> order) {
    if (seen.add(state)) {
      dfa.states().get(state).edges().forEach(edge -> visit(dfa, edge.target(), seen, order));
      order.addFirst(state);
    }
  }

  private static void write(Dfa dfa, int index, CodeBlock.Builder out) {
    Dfa.State state = dfa.states().get(index);
    // Both halves of a surrogate pair may go round a loop that takes all that is beyond ASCII.
    boolean loopsBeyond =
        state.edges().stream()
            .anyMatch(edge -> edge.target() == index && BEYOND_ASCII.minus(edge.label()).isEmpty());
    Optional<Dfa.Edge> loop =
        state.edges().stream().filter(edge -> edge.target() == index).findFirst();
    if (loop.isPresent()) {
      out.beginControlFlow("for (; at < text.length(); at++)")
          .addStatement("c = text.charAt(at)")
          .addStatement("if (!($L)) break", CharTests.in(loop.get().label(), loopsBeyond))
          .endControlFlow();
    }
    if (state.accepting()) {
      out.addStatement("end = at");
    }
    out.addStatement("if (at == text.length()) return end")
        .addStatement(loop.isPresent() ? "at++" : "c = text.charAt(at++)");
    for (Dfa.Edge edge : state.edges()) {
      if (edge.target() != index && !edge.label().intersect(CharTests.ASCII).isEmpty()) {
        boolean isLast = dfa.states().get(edge.target()).edges().isEmpty();
        out.add(
            "if ($L) $L;\nelse ",
            CharTests.in(edge.label(), false),
            isLast ? "return at" : "state = " + edge.target());
      }
    }
    boolean mayGoOn =
        !loopsBeyond
            && state.edges().stream()
                .anyMatch(edge -> !edge.label().intersect(BEYOND_ASCII).isEmpty());
    out.add("return $L;\n", mayGoOn ? "c < " + Blanks.ASCII + " ? end : -1" : "end");
  }
}

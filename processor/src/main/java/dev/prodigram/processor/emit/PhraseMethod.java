package dev.prodigram.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.prodigram.processor.emit.Frame.Held;
import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lr.Move;
import dev.prodigram.processor.lr.State;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Writes the method for a phrase: what follows a symbol that can begin only one nonterminal, as an
 * opening bracket does.
 *
 * <p>It is recursive descent with a way out. All symbols stay in variables, and a phrase inside is
 * a call. At anything that it cannot decide, or too deep a nesting, each method under way puts its
 * symbols in the slots that they would have had and returns {@code SUSPENDED}, so the real stack is
 * as if the driver had done it all.
 */
final class PhraseMethod implements Exits {
  /** These keep the method small enough for HotSpot to compile well. */
  private static final int MAX_PLACES = 10;

  private static final int MAX_CASES = 24;

  /** A rule of no more symbols than this is as well written out in its caller. */
  private static final int MAX_INLINE = 3;

  private final CodedStates machine;

  /**
   * The stacks that the method can be at between runs of moves, with their symbols in fixed
   * variables.
   */
  private final List<List<Held>> places = new ArrayList<>();

  private final Jumps jumps = new Jumps("place");
  private int cases;

  private PhraseMethod(CodedStates machine) {
    this.machine = machine;
  }

  /**
   * Whether the state is just after the first symbol of one nonterminal, whose value is an object,
   * with enough to come to be worth a call.
   */
  static boolean begins(State state, CodedStates machine) {
    // The kernel has no item for the end of the whole text.
    if (state.moves().values().stream()
        .flatMap(List::stream)
        .anyMatch(Move.Accept.class::isInstance)) {
      return false;
    }
    Rule rule = state.kernel().get(0).rule();
    return state.kernel().stream()
            .allMatch(item -> item.dot() == 1 && item.rule().left().equals(rule.left()))
        && !machine.blueprint.isBits(rule.left())
        && !machine.isNullable(rule.right().get(0))
        && (!state.gotos().isEmpty()
            || state.kernel().stream().anyMatch(item -> item.rule().right().size() > MAX_INLINE));
  }

  static MethodSpec write(CodedStates machine, State first) {
    return new PhraseMethod(machine).write(first);
  }

  private MethodSpec write(State first) {
    places.add(
        List.of(
            fixed(
                first.kernel().get(0).rule().right().get(0), Integer.toString(first.index()), 0)));
    for (int place = 0; place < places.size(); place++) {
      List<Held> held = places.get(place);
      CodeBlock.Builder block = CodeBlock.builder();
      new StateWriter(machine, this, block)
          .act(machine.state(Integer.parseInt(held.get(held.size() - 1).state())), frame(held));
      jumps.add(block.build());
    }
    CodeBlock.Builder out = CodeBlock.builder().beginControlFlow("if (!mayNest(top, depth))");
    frame(places.get(0)).leave(machine.blueprint, suspension(), out);
    out.endControlFlow();
    for (int slot = 1; slot < places.stream().mapToInt(List::size).max().orElseThrow(); slot++) {
      out.add(
          "int from$1L = 0, to$1L = 0;\nlong bits$1L = 0;\n$2T node$1L = null;\n",
          slot,
          Object.class);
    }
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(CodedStates.nameOf("read", first))
            .addModifiers(Modifier.PRIVATE)
            .returns(Object.class)
            .addParameter(String.class, "text");
    Stream.of("top", "from0", "to0").forEach(name -> method.addParameter(int.class, name));
    Held opener = places.get(0).get(0);
    if (!opener.value().isEmpty()) {
      method.addParameter(
          machine.blueprint.isBits(opener.symbol()) ? long.class : Object.class, opener.value());
    }
    return method.addParameter(int.class, "depth").addCode(out.add(jumps.join()).build()).build();
  }

  private static Frame frame(List<Held> held) {
    return new Frame(0, Set.of(), held, held.get(held.size() - 1).end(), 0);
  }

  private Held fixed(Symbol symbol, String state, int slot) {
    return new Held(
        symbol,
        state,
        "from" + slot,
        "to" + slot,
        symbol instanceof Terminal
            ? ""
            : (machine.blueprint.isBits(symbol) ? "bits" : "node") + slot);
  }

  @Override
  public void goTo(int state, Frame frame, CodeBlock.Builder out) {
    List<Held> place =
        IntStream.range(0, frame.held().size())
            .mapToObj(
                slot ->
                    fixed(frame.held().get(slot).symbol(), frame.held().get(slot).state(), slot))
            .toList();
    if (!places.contains(place)) {
      int more = Dispatch.size(machine.ownCases(machine.state(state))) + 1;
      if (places.size() == MAX_PLACES
          || place.size() >= StateWriter.MAX_STEPS
          || cases + more > MAX_CASES) {
        frame.leave(machine.blueprint, suspension(), out);
        return;
      }
      cases += more;
      places.add(place);
    }
    for (int slot = 0; slot < place.size(); slot++) {
      assign(place.get(slot).start(), frame.held().get(slot).start(), out);
      assign(place.get(slot).end(), frame.held().get(slot).end(), out);
      assign(place.get(slot).value(), frame.held().get(slot).value(), out);
    }
    if (jumps.isBehind(places.indexOf(place))) {
      out.addStatement("noticeInterrupt($L)", place.get(place.size() - 1).end());
    }
    out.add(jumps.to(places.indexOf(place)));
  }

  private static void assign(String variable, String value, CodeBlock.Builder out) {
    if (!variable.equals(value)) {
      out.addStatement("$L = $L", variable, value);
    }
  }

  @Override
  public String nesting() {
    return "depth + 1";
  }

  @Override
  public String suspension() {
    return "SUSPENDED";
  }

  @Override
  public boolean isResult(Nonterminal built, int heldBelow) {
    return heldBelow == 0;
  }
}

package dev.prodigram.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lr.State;
import dev.prodigram.processor.regex.CodePoints;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javax.lang.model.element.Modifier;

/** Writes, as they are asked for, the small methods that spare coded states the use of tables. */
final class Lookups {
  private final Blueprint blueprint;

  private final Map<Object, MethodSpec> methods = new LinkedHashMap<>();

  Lookups(Blueprint blueprint) {
    this.blueprint = blueprint;
  }

  Collection<MethodSpec> methods() {
    return methods.values();
  }

  /** If the token is a keyword: whether it surely stands at a word boundary when it ends there. */
  Optional<CodeBlock> endsWord(Terminal token, String end) {
    return Optional.ofNullable(blueprint.plan().boundaries().get(token))
        .map(boundary -> CharTests.ASCII.minus(boundary))
        .map(
            allowed ->
                CodeBlock.of(
                    "$N(text, $L)",
                    methods.computeIfAbsent(allowed, key -> endsWord(allowed)),
                    end));
  }

  private MethodSpec endsWord(CodePoints allowed) {
    return MethodSpec.methodBuilder("endsWord_" + methods.size())
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
        .returns(boolean.class)
        .addParameter(String.class, "text")
        .addParameter(int.class, "at")
        .addStatement("if (at == text.length()) return true")
        .addStatement("char c = text.charAt(at)")
        .addStatement("return $L", CharTests.in(allowed))
        .build();
  }

  /** The state that a nonterminal leads to from that of a slot. */
  CodeBlock target(Nonterminal symbol, String slot) {
    return CodeBlock.of(
        "$N(state($L))", methods.computeIfAbsent(symbol, key -> target(symbol)), slot);
  }

  private MethodSpec target(Nonterminal symbol) {
    Map<Integer, List<String>> sources = new TreeMap<>();
    for (State state : blueprint.automaton().states()) {
      Integer target = state.gotos().get(symbol);
      if (target != null) {
        sources.computeIfAbsent(target, key -> new ArrayList<>()).add("" + state.index());
      }
    }
    int usual =
        Collections.max(
                sources.entrySet(), Comparator.comparingInt(entry -> entry.getValue().size()))
            .getKey();
    sources.remove(usual);
    CodeBlock.Builder body = CodeBlock.builder().add("return switch (state) {\n").indent();
    sources.forEach(
        (target, from) -> body.addStatement("case $L -> $L", String.join(", ", from), target));
    return MethodSpec.methodBuilder(
            "after" + symbol.name().replaceAll("\\W", "") + "_" + symbol.index())
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
        .returns(int.class)
        .addParameter(int.class, "state")
        .addCode(body.addStatement("default -> $L", usual).unindent().add("};\n").build())
        .build();
  }
}

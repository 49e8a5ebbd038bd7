package dev.prodigram.processor.agreement;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.prodigram.processor.testing.Compiled;
import dev.prodigram.processor.testing.Compiler;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** Random grammars in one compilation, less those that the processor found fault with. */
record Batch<G>(Map<String, G> grammars, Compiled compiled) {
  /** Fails if a grammar is refused with any but the given codes. */
  static <G> Batch<G> of(Map<String, G> candidates, Function<G, String> source, String codes) {
    Map<String, G> grammars = new LinkedHashMap<>(candidates);
    while (true) {
      Compiled compiled =
          Compiler.JAVAC.compile(grammars.values().stream().map(source).toArray(String[]::new));
      if (compiled.messages().isEmpty()) {
        return new Batch<>(grammars, compiled);
      }
      for (Compiled.Message message : compiled.messages()) {
        G grammar = candidates.get(message.file());
        assertWithMessage("%s", grammar == null ? message : source.apply(grammar))
            .that(message.text())
            .containsMatch("^\\[(" + codes + ")]");
        assertThat(candidates).containsKey(message.file());
        grammars.remove(message.file());
      }
    }
  }

  /** The text as a Java string literal. */
  static String quote(String text) {
    return '"'
        + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n").replace("\r", "\\r")
        + '"';
  }
}

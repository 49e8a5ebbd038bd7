package dev.prodigram.benchmarks.json;

import dev.prodigram.samples.json.Json;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;

/** ANTLR at its quickest: SLL prediction, no recovery, and actions in place of a parse tree. */
final class AntlrJson {
  private AntlrJson() {}

  static Json parse(String text) {
    var lexer = new AntlrJsonLexer(CharStreams.fromString(text));
    var parser = new AntlrJsonParser(new CommonTokenStream(lexer));
    parser.setBuildParseTree(false);
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    parser.removeErrorListeners();
    parser.setErrorHandler(new BailErrorStrategy());
    return parser.document().result;
  }
}

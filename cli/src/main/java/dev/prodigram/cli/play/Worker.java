package dev.prodigram.cli.play;

import com.google.gson.Gson;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The second process. It answers one line of JSON with another, until its input ends. */
final class Worker {
  private @Nullable String grammar;
  private @Nullable Trial trial;

  private Worker() {}

  public static void main(String[] arguments) throws IOException {
    var gson = new Gson();
    var worker = new Worker();
    var out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    var in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    // Work in progress does not look at the input, and must not outlive the server.
    var unused =
        ProcessHandle.current()
            .parent()
            .map(server -> server.onExit().thenRun(() -> System.exit(0)));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      out.println(gson.toJson(worker.answer(gson.fromJson(line, Question.class))));
    }
  }

  /** The last grammar is kept, so that typing in the input costs only a parse. */
  private Answer answer(Question question) {
    try {
      if (trial == null || !question.grammar().equals(grammar)) {
        trial = Trial.of(question.grammar());
        grammar = question.grammar();
      }
      return trial.answer(question.input());
    } catch (StackOverflowError deep) {
      return Answer.failure(Messages.TOO_DEEP);
    } catch (RuntimeException fault) {
      return Answer.failure(Messages.failed(fault));
    }
  }
}

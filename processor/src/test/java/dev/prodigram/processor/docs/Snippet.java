package dev.prodigram.processor.docs;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A Java block of a Markdown page.
 *
 * @param quoted the message that the page shows straight after the block, if it does
 */
record Snippet(Path page, int line, String source, Optional<String> quoted) {
  private static final Pattern BLOCK =
      Pattern.compile(
          "(?ms)^( *)```java\\b[^\\n]*\\n(.*?)^\\1```\\s*(?:^```text\\n(\\[.*?)\\n```)?");
  private static final Pattern VERDICT = Pattern.compile("\\A// (?:error|warning): *(\\S*)");
  private static final Pattern TYPE =
      Pattern.compile("\\b(?:class|interface|record|enum) ([A-Z]\\w*)");

  static List<Snippet> of(Path page, String markdown) {
    List<Snippet> snippets = new ArrayList<>();
    for (Matcher block = BLOCK.matcher(markdown); block.find(); ) {
      int line = 1 + (int) markdown.substring(0, block.start()).lines().count();
      String source = block.group(2).replaceAll("(?m)^" + block.group(1), "");
      snippets.add(new Snippet(page, line, source, Optional.ofNullable(block.group(3))));
    }
    return snippets;
  }

  /** The code of the one message that the block must give; empty if it must compile clean. */
  Optional<String> code() {
    return VERDICT.matcher(source).results().findFirst().map(verdict -> verdict.group(1));
  }

  boolean isError() {
    return source.startsWith("// error:");
  }

  /** The samples from whose packages the block imports. */
  List<String> samples() {
    return Pattern.compile("(?m)^import (?:static )?dev\\.prodigram\\.samples\\.(\\w+)\\.")
        .matcher(source)
        .results()
        .map(sample -> sample.group(1))
        .distinct()
        .toList();
  }

  boolean isModule() {
    return Pattern.compile("(?m)^(open )?module ").matcher(source).find();
  }

  /**
   * The block, after the earlier sound blocks whose types it names, directly or not. A later block
   * replaces an earlier one that declares the same type.
   */
  List<Snippet> withDependencies(List<Snippet> earlier) {
    Deque<Snippet> needed = new ArrayDeque<>(List.of(this));
    for (int i = earlier.size() - 1; i >= 0; i--) {
      Snippet other = earlier.get(i);
      if (other.code().isEmpty()
          && needed.stream().anyMatch(it -> it.names(other))
          && needed.stream().noneMatch(it -> it.type().equals(other.type()))) {
        needed.addFirst(other);
      }
    }
    return List.copyOf(needed);
  }

  private Optional<String> type() {
    return TYPE.matcher(source).results().findFirst().map(type -> type.group(1));
  }

  private boolean names(Snippet other) {
    return other
        .type()
        .filter(
            type ->
                Pattern.compile("\\b" + type + "(Parser|Printer|Walker)?\\b")
                    .matcher(source)
                    .find())
        .isPresent();
  }

  @Override
  public String toString() {
    return page.getFileName() + ":" + line;
  }
}

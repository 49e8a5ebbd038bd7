package dev.prodigram.cli.lex;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** What an import could not carry over from one file, by line. */
public final class Notes {
  private final String file;
  private final SortedMap<Integer, Set<String>> byLine = new TreeMap<>();

  public Notes(String file) {
    this.file = file;
  }

  public void add(int line, String text) {
    byLine.computeIfAbsent(line, first -> new LinkedHashSet<>()).add(text);
  }

  /** Each note after its file and line, in the order of the lines. */
  public List<String> toList() {
    List<String> all = new ArrayList<>();
    byLine.forEach((line, texts) -> texts.forEach(it -> all.add(file + ":" + line + ": " + it)));
    return all;
  }
}

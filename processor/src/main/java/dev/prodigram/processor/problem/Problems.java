package dev.prodigram.processor.problem;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The problems found so far, in order and without repeats. */
public final class Problems {
  private final Set<Problem> found = new LinkedHashSet<>();

  public void add(Problem problem) {
    found.add(problem);
  }

  public boolean hasErrors() {
    return found.stream().anyMatch(problem -> !problem.code().isWarning());
  }

  public List<Problem> toList() {
    return List.copyOf(found);
  }
}

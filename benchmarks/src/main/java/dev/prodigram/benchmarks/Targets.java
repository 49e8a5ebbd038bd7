package dev.prodigram.benchmarks;

import dev.prodigram.benchmarks.Target.Bound;
import dev.prodigram.benchmarks.Target.Unit;
import dev.prodigram.benchmarks.build.BuildWorkload;
import java.util.ArrayList;
import java.util.List;

/** The project's targets, each worked out from the report of one workload. */
final class Targets {
  private static final String OURS = "prodigram";
  private static final String BY_HAND = "handwritten";

  private Targets() {}

  static List<Target> json(Report report) {
    List<Target> targets = new ArrayList<>();
    targets.add(speed("JSON, against hand-written", report.speed(OURS, BY_HAND), 1));
    targets.add(speed("JSON, against Jackson", report.speed(OURS, "jackson"), 1));
    targets.add(speed("JSON, against JavaCC", report.speed(OURS, "javacc"), 5));
    targets.add(speed("JSON, against ANTLR", report.speed(OURS, "antlr"), 9));
    for (String file : report.inputs()) {
      targets.add(
          new Target(
              file + ", against hand-written",
              report.speed(OURS, BY_HAND, file),
              Unit.FACTOR,
              Bound.AT_LEAST,
              0.85));
    }
    targets.add(
        new Target(
            "JSON bytes allocated, against hand-written",
            report.allocation(OURS, BY_HAND),
            Unit.FACTOR,
            Bound.AT_MOST,
            1.1));
    return targets;
  }

  static List<Target> java(Report report) {
    return List.of(
        speed("java.base, against javac's parser", report.speed(OURS, "javac"), 0.9),
        speed("java.base, against JavaParser", report.speed(OURS, "javaparser"), 6));
  }

  static List<Target> toml(Report report) {
    List<Target> targets = new ArrayList<>();
    for (String input : report.inputs()) {
      targets.add(
          faster("TOML (" + input + "), against Jackson", report.speed(OURS, "jackson", input)));
      targets.add(
          faster("TOML (" + input + "), against tomlj", report.speed(OURS, "tomlj", input)));
    }
    return targets;
  }

  static List<Target> sql(Report report) {
    return List.of(faster("SQL, against JSqlParser", report.speed(OURS, "jsqlparser")));
  }

  static List<Target> cold(Report report) {
    return List.of(
        new Target(
            "First JSON parse (target: JavaCC's)",
            report.time(OURS, "json"),
            Unit.MILLISECONDS,
            Bound.AT_MOST,
            report.time("javacc", "json")),
        new Target(
            "First Java parse (target: JavaParser's)",
            report.time(OURS, "java"),
            Unit.MILLISECONDS,
            Bound.AT_MOST,
            report.time("javaparser", "java")));
  }

  static List<Target> threads(Report report) {
    double limit = Math.min(1.8, 2 * report.speed(Timing.onThreads(BY_HAND, 2), BY_HAND));
    double gain = 2 * report.speed(Timing.onThreads(OURS, 2), OURS);
    return List.of(
        new Target(
            "Two threads, against one (target: 1.8x, or the hand-written parser's gain if less)",
            gain,
            Unit.FACTOR,
            Bound.AT_LEAST,
            limit));
  }

  static List<Target> build(Report report) {
    return List.of(
        new Target(
            "Time the processor adds to javac (target: the ANTLR tool's)",
            BuildWorkload.added(report),
            Unit.MILLISECONDS,
            Bound.UNDER,
            BuildWorkload.antlr(report)));
  }

  private static Target speed(String measure, double result, double limit) {
    return new Target(measure, result, Unit.SPEED, Bound.AT_LEAST, limit);
  }

  private static Target faster(String measure, double result) {
    return new Target(measure, result, Unit.SPEED, Bound.ABOVE, 1);
  }
}

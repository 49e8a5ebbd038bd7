package dev.prodigram.spark;

import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.Source;
import dev.prodigram.samples.json.Json;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * How often each top-level key occurs in a folder of JSON files.
 *
 * @param errors the first few, one for each file that does not parse
 */
public record KeyCensus(Map<String, Long> counts, List<ParseException> errors) {
  private static final int MAX_ERRORS = 100;

  /** What leaves an executor. A tree need not be serializable if it stays there. */
  private record Outcome(List<String> keys, List<ParseException> errors) implements Serializable {}

  /** The parser is configured once, here on the driver, and travels inside the lambda. */
  public static KeyCensus of(JavaSparkContext spark, String folder, Parser<Json> parser) {
    JavaRDD<Outcome> outcomes =
        spark.binaryFiles(folder).map(file -> read(parser, file._1(), file._2().toArray())).cache();
    try {
      return new KeyCensus(
          new TreeMap<>(outcomes.flatMap(outcome -> outcome.keys().iterator()).countByValue()),
          outcomes.flatMap(outcome -> outcome.errors().iterator()).take(MAX_ERRORS));
    } finally {
      outcomes.unpersist();
    }
  }

  /** An exception that left here would fail the task, and in the end the job. */
  private static Outcome read(Parser<Json> parser, String name, byte[] bytes) {
    try {
      List<Json.Member> members =
          parser.parse(Source.decode(name, bytes)) instanceof Json.JsonObject object
              ? object.members()
              : List.of();
      return new Outcome(members.stream().map(Json.Member::name).toList(), List.of());
    } catch (ParseException error) {
      return new Outcome(List.of(), List.of(error));
    }
  }
}

package dev.prodigram.samples.json;

import dev.prodigram.Grammar;
import dev.prodigram.Production;
import java.util.List;

/**
 * JSON values, one on each line. A file of any size can be streamed:
 *
 * <pre>
 * try (Stream&lt;Json&gt; values = JsonLinesParser.parser().stream(file, Json.class)) {
 *   values.forEach(System.out::println);
 * }
 * </pre>
 */
@Grammar(skip = "[ \\t\\r]")
@Production("values* %% '\\n'")
public record JsonLines(List<Json> values) {}

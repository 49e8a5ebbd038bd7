package dev.prodigram.samples.sql;

import dev.prodigram.Comment;
import dev.prodigram.Format;
import dev.prodigram.Grammar;
import dev.prodigram.Printable;
import dev.prodigram.Production;
import dev.prodigram.Walkable;
import java.util.List;

/**
 * A script of statements. Keywords may be written in any case.
 *
 * <pre>
 * Sql script = SqlParser.parse("select name from users where age >= 18");
 * </pre>
 */
@Grammar(ignoreCase = true, include = Names.class)
@Comment(open = "--")
@Comment(open = "/*", close = "*/", nested = true)
@Printable
@Walkable
@Format(lines = "statements")
@Production("statements* %% ';'")
public record Sql(List<Statement> statements) {}

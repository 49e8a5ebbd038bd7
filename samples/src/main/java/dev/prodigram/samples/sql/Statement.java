package dev.prodigram.samples.sql;

import dev.prodigram.Production;

/** A query, a change to data, a definition, or a step of a transaction. */
public sealed interface Statement permits Query, Change, Definition, Statement.Transaction {
  enum Transaction implements Statement {
    @Production("'begin' 'transaction'?")
    BEGIN,
    COMMIT,
    ROLLBACK
  }
}

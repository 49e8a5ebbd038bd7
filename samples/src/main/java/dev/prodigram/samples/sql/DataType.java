package dev.prodigram.samples.sql;

import dev.prodigram.Production;
import java.util.List;
import java.util.Optional;

/** A type by any name, such as {@code decimal(10, 2)} or {@code timestamp with time zone}. */
@Production(
    "name variant? ('(' sizes:/[0-9]+/+ % ',' ')')? (withTimeZone:('with' 'time' 'zone') | 'without' 'time' 'zone')?")
public record DataType(
    String name, Optional<Variant> variant, List<Integer> sizes, boolean withTimeZone) {
  /** The second word of {@code double precision} or {@code character varying}. */
  public enum Variant {
    PRECISION,
    VARYING
  }
}

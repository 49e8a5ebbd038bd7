package dev.prodigram.processor.emit;

/** What the runtime's {@code Tables} is made from, for running a grammar with no generated code. */
public record PackedTables(int format, String text) {
  public static PackedTables of(Blueprint blueprint) {
    return new PackedTables(TableEncoder.FORMAT, TableEncoder.pack(blueprint));
  }
}

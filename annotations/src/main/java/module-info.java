/** The annotations that declare a grammar. */
module dev.prodigram {
  requires static org.jspecify;

  exports dev.prodigram;
}

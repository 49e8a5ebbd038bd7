/** What generated parsers need at run time. */
module dev.prodigram.runtime {
  requires static org.jspecify;

  exports dev.prodigram.runtime;
  exports dev.prodigram.runtime.tree;
}

package dev.prodigram.processor.reader;

/**
 * The grammar needs a type or constant that the compiler does not know. Another processor may yet
 * generate it.
 */
final class UnresolvedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  final String what;

  UnresolvedException(String what) {
    super(what, null, false, false);
    this.what = what;
  }
}

package dev.prodigram.samples.java;

/**
 * Stretches of notation that several productions share. Each binds the component it is named for.
 */
final class Phrases {
  static final String ARGUMENTS = " '(' arguments* % ',' ')' ";
  static final String TYPE_ARGUMENTS = " ('<' typeArguments+ % ',' '>') ";
  static final String TYPE_PARAMETERS = " ('<' typeParameters+ % ',' '>') ";
  static final String PARAMETERS = " '(' (receiver (',' parameters)* | parameters* % ',') ')' ";
  static final String EXCEPTIONS = " ('throws' exceptions+ % ',') ";
  static final String INTERFACES = " ('implements' interfaces+ % ',') ";
  static final String PERMITTED = " ('permits' permitted+ % ',') ";

  private Phrases() {}
}

package dev.prodigram.cli.play;

/** What the page sends. */
record Question(String grammar, String input) {}

package dev.prodigram.cli.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** One line of standard error that says how far long work is. It shows only on a terminal. */
public final class Progress implements AutoCloseable {
  private static final String ERASE_LINE = "\r\033[K";

  private final Terminal terminal;
  private final boolean isWatched;
  private boolean isShown;

  public Progress(Terminal terminal) {
    this(terminal, errorGoesToTerminal());
  }

  Progress(Terminal terminal, boolean isWatched) {
    this.terminal = terminal;
    this.isWatched = isWatched;
  }

  public void show(String text) {
    if (isWatched) {
      write(ERASE_LINE + text);
      isShown = true;
    }
  }

  /** Prints a line of standard output, which may share the screen. */
  public void println(String line) {
    close();
    terminal.out().println(line);
  }

  @Override
  public void close() {
    if (isShown) {
      write(ERASE_LINE);
      isShown = false;
    }
  }

  private void write(String text) {
    terminal.out().flush();
    terminal.err().print(text);
    terminal.err().flush();
  }

  /** Java's console says nothing of standard error, so ask the system where it can say. */
  private static boolean errorGoesToTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException notLinux) {
      return false;
    }
  }
}

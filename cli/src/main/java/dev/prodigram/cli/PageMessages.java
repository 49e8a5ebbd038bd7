package dev.prodigram.cli;

import java.io.IOException;
import java.net.BindException;
import java.net.URI;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The wording of {@code report} and {@code play}. */
final class PageMessages {
  static final String NOT_JAVA =
      "a report is made from Java source; write that first with prodigram import";

  private PageMessages() {}

  static String serving(URI address) {
    return "The playground is at " + address + " (Ctrl-C stops it)";
  }

  static String badPort(int port) {
    return "--port must be from 0 to 65535, not " + port;
  }

  static String cannotServe(@Nullable Integer port, IOException failure) {
    return failure instanceof BindException
        ? "cannot listen on port "
            + Objects.requireNonNullElse(port, 0)
            + ": "
            + failure.getMessage()
            + "; choose another with --port"
        : "cannot start the playground: " + failure;
  }
}

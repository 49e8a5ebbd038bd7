package dev.prodigram.cli.io;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The three streams of a command. */
public record Terminal(InputStream in, PrintWriter out, PrintWriter err) {
  /** The process's streams, writing UTF-8 whatever the locale. */
  public static Terminal standard() {
    return new Terminal(System.in, writer(FileDescriptor.out), writer(FileDescriptor.err));
  }

  private static PrintWriter writer(FileDescriptor descriptor) {
    return new PrintWriter(new PipeEnd(descriptor), false, StandardCharsets.UTF_8);
  }

  /** Writes to standard error, after whatever was written to standard output before. */
  public void report(@Nullable String text) {
    out.flush();
    err.println(text);
    err.flush();
  }

  /** Ends the process quietly once nobody reads on, as a Unix command does in {@code | head}. */
  private static final class PipeEnd extends FileOutputStream {
    PipeEnd(FileDescriptor descriptor) {
      super(descriptor);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      try {
        super.write(bytes, offset, length);
      } catch (IOException failure) {
        if ("Broken pipe".equals(failure.getMessage())) {
          System.exit(ExitStatus.BROKEN_PIPE);
        }
        throw failure;
      }
    }
  }
}

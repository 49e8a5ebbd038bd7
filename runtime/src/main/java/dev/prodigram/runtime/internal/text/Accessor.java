package dev.prodigram.runtime.internal.text;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.ActionException;
import dev.prodigram.runtime.Completion;
import dev.prodigram.runtime.Lexeme;
import dev.prodigram.runtime.LimitException;
import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.Span;
import dev.prodigram.runtime.SyntaxException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The way to the package-private members of the public value types, which must not become a part of
 * the API. {@link Source} installs the one instance when its class is initialized.
 */
public abstract class Accessor {
  private static volatile @Nullable Accessor instance;

  protected Accessor() {}

  public static void install(Accessor accessor) {
    instance = accessor;
  }

  public static Accessor get() {
    Accessor known = instance;
    if (known == null) {
      var unused = Source.of("");
      return requireNonNull(instance);
    }
    return known;
  }

  public abstract int begin(Source source);

  public abstract String text(Source source, int from, int to);

  public abstract Source opening(String name);

  public abstract Source window(Source source, int from, int to);

  public abstract Source with(Source source, String text);

  public abstract Source with(Source source, Rope text);

  public abstract boolean isSameInput(Source one, Source other);

  public abstract Lines lines(Source source);

  public abstract SyntaxException syntaxError(
      Span span, String reason, SyntaxParts parts, String repair);

  public abstract ActionException actionError(
      ErrorCode code, Span span, String reason, Throwable cause);

  public abstract LimitException limitError(ErrorCode code, Span span, String reason, long limit);

  public abstract void quoteFrom(ParseException error, Source longer);

  public abstract Lexeme lexeme(String name, Span span, @Nullable Object value, boolean skipped);

  public abstract Completion completion(
      String name, String literal, Span span, List<String> productions);
}

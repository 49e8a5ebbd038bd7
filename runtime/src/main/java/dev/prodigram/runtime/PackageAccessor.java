package dev.prodigram.runtime;

import dev.prodigram.runtime.internal.text.Accessor;
import dev.prodigram.runtime.internal.text.ErrorCode;
import dev.prodigram.runtime.internal.text.Lines;
import dev.prodigram.runtime.internal.text.Rope;
import dev.prodigram.runtime.internal.text.SyntaxParts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lends this package's hidden members to the internal packages. */
final class PackageAccessor extends Accessor {
  static void install() {
    install(new PackageAccessor());
  }

  @Override
  public int begin(Source source) {
    return source.begin();
  }

  @Override
  public String text(Source source, int from, int to) {
    return source.text(from, to);
  }

  @Override
  public Source opening(String name) {
    return Source.opening(name);
  }

  @Override
  public Source window(Source source, int from, int to) {
    return source.window(from, to);
  }

  @Override
  public Source with(Source source, String text) {
    return source.with(text);
  }

  @Override
  public Source with(Source source, Rope text) {
    return source.with(text);
  }

  @Override
  public boolean isSameInput(Source one, Source other) {
    return one.isSameInput(other);
  }

  @Override
  public Lines lines(Source source) {
    return source.lines();
  }

  @Override
  public SyntaxException syntaxError(Span span, String reason, SyntaxParts parts, String repair) {
    return new SyntaxException(span, reason, parts, repair);
  }

  @Override
  public ActionException actionError(ErrorCode code, Span span, String reason, Throwable cause) {
    return new ActionException(code, span, reason, cause);
  }

  @Override
  public LimitException limitError(ErrorCode code, Span span, String reason, long limit) {
    return new LimitException(code, span, reason, limit);
  }

  @Override
  public void quoteFrom(ParseException error, Source longer) {
    error.quoteFrom(longer);
  }

  @Override
  public Lexeme lexeme(String name, Span span, @Nullable Object value, boolean skipped) {
    return new Lexeme(name, span, value, skipped);
  }

  @Override
  public Completion completion(String name, String literal, Span span, List<String> productions) {
    return new Completion(name, literal, span, productions);
  }
}

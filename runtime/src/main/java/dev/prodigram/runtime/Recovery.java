package dev.prodigram.runtime;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What {@link Parser#recover(CharSequence)} found: every error, and the value of the text as it was
 * mended.
 *
 * <p>A token that recovery made up has an empty span, and converts to the empty string or to zero.
 * A literal that is the only one made up at its place has its own text. Where a constructor or
 * method throws, the nearest list element or optional part around it is left out.
 *
 * @param <T> the type of the grammar's value
 */
public final class Recovery<T> {
  private final @Nullable T value;
  private final List<ParseException> errors;

  Recovery(@Nullable T value, List<ParseException> errors) {
    this.value = value;
    this.errors = errors;
  }

  /** The errors in the order of the text. There are none just if {@code parse} would succeed. */
  public List<ParseException> errors() {
    return errors;
  }

  /**
   * The value. There is none if the text is past a limit, or if a constructor or method threw and
   * nothing around it can be left out.
   */
  public Optional<T> value() {
    return Optional.ofNullable(value);
  }
}

package dev.prodigram.samples.toml;

import dev.prodigram.samples.toml.Toml.Moment;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;

/** Converts dates and times by RFC 3339. Their tokens have fixed where each field stands. */
final class Times {
  private static final int DATE_LENGTH = "2000-01-01".length();
  private static final int TIME_LENGTH = "00:00:00".length();
  private static final int OFFSET_LENGTH = "+00:00".length();

  private Times() {}

  static Moment moment(String text) {
    if (text.endsWith("Z") || text.endsWith("z")) {
      return new Moment(dateTime(text.substring(0, text.length() - 1)), Duration.ZERO);
    }
    int sign = text.length() - OFFSET_LENGTH;
    Duration offset =
        Duration.ofHours(field("offset's hour", text, sign + 1, 0, 23))
            .plusMinutes(field("offset's minute", text, sign + 4, 0, 59));
    return new Moment(
        dateTime(text.substring(0, sign)), text.charAt(sign) == '-' ? offset.negated() : offset);
  }

  static LocalDateTime dateTime(String text) {
    return date(text).atTime(time(text.substring(DATE_LENGTH + 1)));
  }

  static LocalDate date(String text) {
    var month = YearMonth.of(Integer.parseInt(text, 0, 4, 10), field("month", text, 5, 1, 12));
    return month.atDay(field("day", text, 8, 1, month.lengthOfMonth()));
  }

  /** Java has no leap seconds, so second 60 becomes 59. Digits past the ninth are dropped. */
  static LocalTime time(String text) {
    String fraction = text.length() > TIME_LENGTH ? text.substring(TIME_LENGTH + 1) : "";
    return LocalTime.of(
        field("hour", text, 0, 0, 23),
        field("minute", text, 3, 0, 59),
        Math.min(field("second", text, 6, 0, 60), 59),
        Integer.parseInt(fraction + "000000000", 0, 9, 10));
  }

  private static int field(String name, String text, int start, int least, int most) {
    int value = Integer.parseInt(text, start, start + 2, 10);
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          "the " + name + " must be from " + least + " to " + most + ", but is " + value);
    }
    return value;
  }
}

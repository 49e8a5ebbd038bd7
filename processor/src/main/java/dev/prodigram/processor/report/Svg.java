package dev.prodigram.processor.report;

import java.util.List;
import java.util.Locale;

/** Writes a track as an inline SVG element. The page's style sheet gives it its look. */
final class Svg {
  static final int RADIUS = 9;
  static final int BOX_HEIGHT = 24;
  private static final int MARGIN = 14;
  private static final int LINE_WIDTH = 760;

  private final StringBuilder rails = new StringBuilder();
  private final StringBuilder shapes = new StringBuilder();

  private Svg() {}

  /** One element for each line that the parts need. An arrowhead marks where a line is broken. */
  static String of(List<Track> parts, String description) {
    StringBuilder lines = new StringBuilder();
    int from = 0;
    do {
      int to = Math.min(from + 1, parts.size());
      while (to < parts.size() && Track.row(parts.subList(from, to + 1)).width() <= LINE_WIDTH) {
        to++;
      }
      lines.append(
          of(Track.row(parts.subList(from, to)), from == 0, to == parts.size(), description));
      from = to;
    } while (from < parts.size());
    return lines.toString();
  }

  private static String of(Track track, boolean isFirst, boolean isLast, String description) {
    Svg svg = new Svg();
    int y = Math.max(track.above(), RADIUS) + 2;
    int height = y + Math.max(track.below(), RADIUS) + 2;
    int width = track.width() + 2 * MARGIN;
    svg.rails.append(isFirst ? format("M1 %dv12", y - 6) : format("M1 %dl6 5l-6 5", y - 5));
    svg.rails.append(
        isLast
            ? format("M%d %dv12", width - 1, y - 6)
            : format("M%d %dl6 5l-6 5", width - 7, y - 5));
    svg.line(1, y, MARGIN);
    track.drawing().draw(svg, MARGIN, y);
    svg.line(width - MARGIN, y, width - 1);
    return format(
        "<svg width=\"%d\" height=\"%d\" viewBox=\"0 0 %1$d %2$d\" aria-label=\"%s\"><path d=\"%s\"/>%s</svg>",
        width, height, Html.escape(description), svg.rails, svg.shapes);
  }

  void line(int from, int y, int to) {
    if (to > from) {
      rails.append(format("M%d %dH%d", from, y, to));
    }
  }

  /** The ways down to and up from an alternative of the given width. */
  void branch(int x, int y, int inner, int drop) {
    int straight = drop - 2 * RADIUS;
    rails.append(format("M%d %d%sv%d%s", x, y, arc(1, 1, 1), straight, arc(0, 1, 1)));
    rails.append(format("m%d 0%sv%d%s", inner, arc(0, 1, -1), -straight, arc(1, 1, -1)));
  }

  /** The way back from the end of a repeated part to its start. */
  void loop(int x, int y, int inner, int drop) {
    int straight = drop - 2 * RADIUS;
    rails.append(format("M%d %d%sv%d%s", x + inner, y, arc(1, 1, 1), straight, arc(1, -1, 1)));
    rails.append(format("m%d 0%sv%d%s", -inner, arc(1, -1, -1), -straight, arc(1, 1, -1)));
    rails.append(format("M%d %dl3 -5l3 5", x - RADIUS - 3, y + drop / 2 + 2));
  }

  private static String arc(int sweep, int right, int down) {
    return format("a%d %1$d 0 0 %d %d %d", RADIUS, sweep, right * RADIUS, down * RADIUS);
  }

  void box(int x, int y, int width, Track.Kind kind, String text, String anchor) {
    String box =
        format(
            "<g class=\"%s\"><rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"%d\"/><text x=\"%d\" y=\"%d\">%s</text></g>",
            kind.name().toLowerCase(Locale.ROOT),
            x,
            y - BOX_HEIGHT / 2,
            width,
            BOX_HEIGHT,
            kind == Track.Kind.NONTERMINAL ? 3 : BOX_HEIGHT / 2,
            x + width / 2,
            y + 4,
            Html.escape(text));
    shapes.append(anchor.isEmpty() ? box : "<a href=\"#" + anchor + "\">" + box + "</a>");
  }

  void caption(int middle, int y, String text) {
    shapes.append(
        format(
            "<text class=\"caption\" x=\"%d\" y=\"%d\">%s</text>", middle, y, Html.escape(text)));
  }

  @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not a dependency.
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}

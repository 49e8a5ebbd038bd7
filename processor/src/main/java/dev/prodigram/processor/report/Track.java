package dev.prodigram.processor.report;

import java.util.List;

/**
 * A piece of a railroad diagram. The line enters at its left and leaves at its right, at one
 * height. Tracks nest as the notation does, whose depth is limited.
 *
 * @param above how far it reaches above the line
 * @param below how far it reaches below the line
 */
record Track(int width, int above, int below, Drawing drawing) {
  /** Draws a track whose line enters at the given point. */
  interface Drawing {
    void draw(Svg svg, int x, int y);
  }

  /** What a box stands for, which decides its look. */
  enum Kind {
    LITERAL,
    TOKEN,
    NONTERMINAL
  }

  static final Track NOTHING = new Track(0, 0, 0, (svg, x, y) -> {});

  private static final int CHARACTER_WIDTH = 8;
  private static final int CAPTION_CHARACTER_WIDTH = 6;
  private static final int CAPTION_HEIGHT = 13;
  private static final int GAP = 12;
  private static final int SIDE = 2 * Svg.RADIUS;

  /** A symbol that links to an anchor, unless that is empty. */
  static Track box(Kind kind, String text, String anchor) {
    int width = columns(text) * CHARACTER_WIDTH + 20;
    int half = Svg.BOX_HEIGHT / 2;
    return new Track(width, half, half, (svg, x, y) -> svg.box(x, y, width, kind, text, anchor));
  }

  /** A monospaced font gives East Asian characters and emoji two columns. */
  private static int columns(String text) {
    return Html.visible(text).codePoints().map(c -> c < 0x2E80 ? 1 : 2).sum();
  }

  /** This track under the name of the component that it feeds. */
  Track captioned(String caption) {
    int total = Math.max(width, columns(caption) * CAPTION_CHARACTER_WIDTH);
    return new Track(
        total,
        above + CAPTION_HEIGHT,
        below,
        (svg, x, y) -> {
          svg.caption(x + total / 2, y - above - 4, caption);
          drawCentred(svg, x, y, total);
        });
  }

  static Track row(List<Track> parts) {
    return new Track(
        Math.max(0, parts.stream().mapToInt(part -> part.width + GAP).sum() - GAP),
        parts.stream().mapToInt(Track::above).max().orElse(0),
        parts.stream().mapToInt(Track::below).max().orElse(0),
        (svg, x, y) -> {
          int at = x;
          for (Track part : parts) {
            if (at > x) {
              svg.line(at - GAP, y, at);
            }
            part.drawing.draw(svg, at, y);
            at += part.width + GAP;
          }
        });
  }

  /** Alternatives, with the first on the line and the others under it. */
  static Track choice(List<Track> parts) {
    int inner = parts.stream().mapToInt(Track::width).max().orElse(0);
    int[] drops = new int[parts.size()];
    for (int i = 1; i < drops.length; i++) {
      drops[i] = drops[i - 1] + distance(parts.get(i - 1), parts.get(i));
    }
    return new Track(
        inner + 2 * SIDE,
        parts.get(0).above,
        drops[drops.length - 1] + parts.get(drops.length - 1).below,
        (svg, x, y) -> {
          parts.get(0).drawCentred(svg, x, y, inner + 2 * SIDE);
          for (int i = 1; i < drops.length; i++) {
            svg.branch(x, y, inner, drops[i]);
            parts.get(i).drawCentred(svg, x + SIDE, y + drops[i], inner);
          }
        });
  }

  Track optional() {
    return choice(List.of(NOTHING, this));
  }

  /** This track once or more, with the separator on the way back. */
  Track repeated(Track separator) {
    int inner = Math.max(width, separator.width);
    int drop = distance(this, separator);
    return new Track(
        inner + 2 * SIDE,
        above,
        drop + separator.below,
        (svg, x, y) -> {
          drawCentred(svg, x, y, inner + 2 * SIDE);
          svg.loop(x + SIDE, y, inner, drop);
          separator.drawCentred(svg, x + SIDE, y + drop, inner);
        });
  }

  private static int distance(Track upper, Track lower) {
    return Math.max(SIDE, upper.below + 8 + lower.above);
  }

  private void drawCentred(Svg svg, int x, int y, int room) {
    int start = x + (room - width) / 2;
    svg.line(x, y, start);
    drawing.draw(svg, start, y);
    svg.line(start + width, y, x + room);
  }
}

package dev.prodigram.benchmarks;

import java.util.List;
import java.util.Locale;

/**
 * The speed ratios as SVG bars, which start from 1 on a logarithmic axis. The chart has no
 * background, and its colours are mid-tones that show on white and on black.
 */
final class Chart {
  private static final int LEFT = 300;
  private static final int WIDTH = 340;
  private static final int TOP = 40;
  private static final int ROW = 24;

  private Chart() {}

  static String svg(List<Target> targets) {
    List<Target> speeds = targets.stream().filter(one -> one.unit() == Target.Unit.SPEED).toList();
    double least = speeds.stream().mapToDouble(Target::result).reduce(0.8, Math::min);
    double most = speeds.stream().mapToDouble(Target::result).reduce(2, Math::max);
    double scale = WIDTH / Math.log(most / least);
    double origin = LEFT - scale * Math.log(least);
    var bars = new StringBuilder();
    int top = TOP;
    for (Target speed : speeds) {
      double end = origin + scale * Math.log(speed.result());
      bars.append(
          String.format(
              Locale.ROOT,
              """
      <text x="290" y="%1$d" text-anchor="end">%2$s</text>
      <rect x="%3$.1f" y="%4$d" width="%5$.1f" height="16" fill="%6$s"/>
      <text x="%7$.1f" y="%1$d" font-weight="bold">%8$s</text>
      """,
              top + 13,
              speed.measure().replace("&", "&amp;").replace("<", "&lt;"),
              Math.min(origin, end),
              top,
              Math.abs(end - origin),
              speed.result() >= 1 ? "#3584e4" : "#d9730d",
              Math.max(origin, end) + 6,
              speed.unit().format(speed.result())));
      top += ROW;
    }
    return String.format(
        Locale.ROOT,
        """
      <svg xmlns="http://www.w3.org/2000/svg" width="710" height="%1$d" viewBox="0 0 710 %1$d" role="img" font-family="sans-serif" font-size="13" fill="#747d88">
      <title>Prodigram's speed as a multiple of each peer's</title>
      <text x="355" y="20" text-anchor="middle" font-weight="bold">Prodigram's speed as a multiple of each peer's (logarithmic scale)</text>
      %2$s<path d="M%3$.1f 34V%4$d" stroke="#747d88"/>
      <text x="%3$.1f" y="%5$d" text-anchor="middle">same speed</text>
      </svg>
      """,
        top + 24,
        bars,
        origin,
        top,
        top + 16);
  }
}

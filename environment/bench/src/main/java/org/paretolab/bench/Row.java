package org.paretolab.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** One line of the table, in Markdown. */
record Row(String what, String measured, String ratio, String target, String verdict) {
  static final String HEADER =
      "| What | Measured | Ratio | Target | Verdict |\n|---|---|---|---|---|";

  static Row atMost(double target, double ratio, String what, String measured) {
    return new Row(
        what, measured, digits(ratio), "at most " + digits(target), verdict(ratio <= target));
  }

  static Row faster(double target, double ratio, String what, String measured) {
    return new Row(
        what, measured, digits(ratio), digits(target) + " times faster", verdict(ratio >= target));
  }

  static Row withoutTarget(double ratio, String what, String measured) {
    return new Row(what, measured, digits(ratio), "none", "");
  }

  /** This row, missed whatever its ratio unless the condition holds. */
  Row provided(boolean condition, String otherwise) {
    return condition ? this : new Row(what, measured, ratio, target, "missed: " + otherwise);
  }

  /** Two times, given in seconds. */
  static String against(double ours, double theirs) {
    return time(ours) + " against " + time(theirs);
  }

  static String time(double seconds) {
    if (seconds >= 1) {
      return digits(seconds) + " s";
    }
    if (seconds >= 1e-3) {
      return digits(1e3 * seconds) + " ms";
    }
    return seconds >= 1e-6 ? digits(1e6 * seconds) + " us" : digits(1e9 * seconds) + " ns";
  }

  static String digits(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  @SuppressWarnings("AnnotateFormatMethod")
  static String format(String format, Object... arguments) {
    return String.format(Locale.ROOT, format, arguments);
  }

  private static String verdict(boolean met) {
    return met ? "met" : "missed";
  }

  @Override
  public String toString() {
    return "| " + String.join(" | ", what, measured, ratio, target, verdict) + " |";
  }
}

package org.paretolab.experiment;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What the text of one cell of an imported file stands for. */
final class Cells {
  private static final Pattern NUMBER =
      Pattern.compile("[-+−]?(?:\\d++(?:\\.\\d*+|,\\d++)?|[.,]\\d++)(?:[eEdD][-+−]?\\d++)?");
  private static final Set<String> FAILURE_MARKS =
      Set.of(
          "inf",
          "+inf",
          "infinity",
          "+infinity",
          "∞",
          "nan",
          "-nan",
          "-",
          "--",
          "–",
          "—",
          "−",
          "fail",
          "failed",
          "failure",
          "na",
          "n/a",
          "#n/a",
          "#num!",
          "#div/0!");
  private static final Set<String> ROW_HEADINGS =
      Set.of(
          "",
          "#",
          "id",
          "index",
          "no",
          "no.",
          "nr",
          "nr.",
          "row",
          "run",
          "point",
          "name",
          "problem",
          "problems",
          "instance",
          "unnamed: 0");

  private Cells() {}

  static boolean isNumber(String cell) {
    return NUMBER.matcher(cell).matches();
  }

  static boolean isFailure(String cell) {
    return FAILURE_MARKS.contains(cell.toLowerCase(Locale.ROOT));
  }

  static boolean isValue(String cell) {
    return isNumber(cell) || isFailure(cell);
  }

  static boolean hasDecimalMark(String cell) {
    return cell.contains(".") || cell.contains(",");
  }

  /** Whether a first column under this heading names the rows. */
  static boolean isRowHeading(String cell) {
    return ROW_HEADINGS.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** The value of a cell that {@linkplain #isNumber is a number}; a comma is a decimal mark. */
  static double number(String cell) {
    return Double.parseDouble(
        cell.replace(',', '.').replace('−', '-').replace('d', 'e').replace('D', 'e'));
  }
}

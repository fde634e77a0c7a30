package org.paretolab.experiment;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.paretolab.internal.Check;

/** An imported file cut into rows of cells, without its comments, rules and blank lines. */
final class Sheet {
  private static final int MOST_CELLS = 2_000_000;
  private static final int CHARACTERS_QUOTED = 40;
  private static final Pattern COMMENT =
      Pattern.compile("\\s*+\"?(?:#(?!N/A|NUM!|DIV/)|%|//|!|```)+");

  /** CSV writers quote a name such as #3, so that its row is not taken for a comment. */
  private static final Pattern QUOTED_NAME =
      Pattern.compile("\\s*+\"[^\"]*+\"[,;\\t]\\s*+[^,;\\s]");

  /** The apostrophe that keeps a spreadsheet from computing a name such as =1+1. */
  private static final Pattern FORMULA_GUARD = Pattern.compile("^'(?=['\\s]*+[-=+@])");

  private static final Pattern COMMAS_OF_TWO_KINDS =
      Pattern.compile("\\s*+-?\\d++,\\d++, ++-?\\d++,\\d++(?:, .*+)?");
  private static final Pattern END_COMMENT = Pattern.compile("(?<=\\d)\\s++(?:#|%|//)\\s.*");
  private static final Pattern RULE = Pattern.compile("(?=.*(?:---|===))[-=+|:\\s]++");
  private static final Pattern OPENING_BRACKET =
      Pattern.compile("\\s*+(?:\\w++\\s*+=\\s*+)?\\[(?=[\\[\\s]*+(?:[-+.\\d]|$))");

  /** The cells of a line, which is counted from 1. */
  record Row(int line, List<String> cells) {
    int width() {
      return cells.size();
    }

    String cell(int column) {
      return cells.get(column);
    }

    long valueCount() {
      return cells.stream().filter(Cells::isValue).count();
    }

    Row select(int[] columns) {
      return new Row(line, Arrays.stream(columns).mapToObj(cells::get).toList());
    }

    Row from(int column) {
      return new Row(line, cells.subList(Math.min(column, width()), width()));
    }
  }

  private record Line(int number, String text) {}

  private final TextFile file;
  private final List<Line> lines = new ArrayList<>();
  private final List<Line> comments = new ArrayList<>();
  private final Separator separator;
  private final List<Row> rows = new ArrayList<>();

  Sheet(Path path) {
    file = TextFile.read(path);
    sortLines();
    Check.that(!lines.isEmpty(), "%s holds no data", path);
    separator = Separator.of(lines.stream().map(Line::text).toList());
    int cells = 0;
    for (Line line : lines) {
      if (separator == Separator.COMMA && COMMAS_OF_TWO_KINDS.matcher(line.text()).matches()) {
        throw fault(
            line.number(), "commas seem to mark both decimals and cells: separate cells with ;");
      }
      Row row = split(line);
      cells += row.width();
      checkSize(cells);
      if (!row.cells().stream().allMatch(String::isEmpty)) {
        rows.add(row);
      }
    }
    Check.that(!rows.isEmpty(), "%s holds no data", path);
    dropEmptyFirstColumns();
  }

  List<Row> rows() {
    return rows;
  }

  Separator separator() {
    return separator;
  }

  /** The comment just above a row, as cells: NumPy writes its header so. */
  Optional<Row> commentAbove(Row row) {
    return comments.stream().filter(c -> c.number() == row.line() - 1).findFirst().map(this::split);
  }

  /** The cell as the name of a problem or a method. */
  String name(Row row, int column) {
    String name = row.cell(column);
    if (name.isEmpty()) {
      throw fault(row, "cell " + (column + 1) + " should hold a name, but is empty");
    }
    if (!file.unicode() && name.chars().anyMatch(c -> c > 127)) {
      throw fault(row, quote(name) + " is in an unknown encoding: save the file as UTF-8");
    }
    return FORMULA_GUARD.matcher(name).replaceFirst("");
  }

  void requireWidth(Row row, int width, Row model) {
    if (row.width() != width) {
      throw fault(
          row,
          "it has "
              + Names.counted(row.width(), "cell")
              + ", but line "
              + model.line()
              + " calls for "
              + width);
    }
  }

  IllegalArgumentException fault(Row row, String cause) {
    return fault(row.line(), cause);
  }

  private IllegalArgumentException fault(int line, String cause) {
    return new IllegalArgumentException(file.path() + ", line " + line + ": " + cause);
  }

  static String quote(String cell) {
    return cell.length() > CHARACTERS_QUOTED
        ? '"' + cell.substring(0, CHARACTERS_QUOTED) + "...\""
        : '"' + cell + '"';
  }

  private void sortLines() {
    String text = file.text().replace('\u00A0', ' ').replace("\u200B", "").replace("\u001A", "");
    boolean inBrackets = false;
    boolean nested = false;
    int number = 0;
    for (Iterator<String> all = text.lines().iterator(); all.hasNext(); ) {
      String line = all.next();
      checkSize(++number);
      var comment = COMMENT.matcher(line);
      if (comment.lookingAt() && !QUOTED_NAME.matcher(line).lookingAt()) {
        comments.add(new Line(number, withoutEnding(line.substring(comment.end()).strip())));
        continue;
      }
      line = END_COMMENT.matcher(line).replaceFirst("");
      var bracket = OPENING_BRACKET.matcher(line);
      if (!inBrackets && bracket.lookingAt()) {
        inBrackets = true;
        line = line.substring(bracket.end());
        nested = line.startsWith("[");
      }
      if (nested && !line.isBlank() && !line.contains("]")) {
        throw fault(number, "a printed array wraps here: write it with numpy.savetxt");
      }
      // In a matrix as MATLAB or Python prints it, ";" and "]" end a row.
      String[] parts = inBrackets ? line.split(";|\\],?", MOST_CELLS) : new String[] {line};
      for (String part : parts) {
        String row = withoutEnding(inBrackets ? part.replace('[', ' ') : part);
        if (!row.isEmpty() && !RULE.matcher(row).matches()) {
          lines.add(new Line(number, row));
        }
      }
      checkSize(lines.size());
    }
  }

  /** Spreadsheets pad short rows with separators, and jMetal ends every row with one. */
  private static String withoutEnding(String line) {
    int end = line.length();
    while (end > 0 && " \t\f;,|".indexOf(line.charAt(end - 1)) >= 0) {
      end--;
    }
    return line.substring(0, end);
  }

  private Row split(Line line) {
    try {
      return new Row(line.number(), separator.split(line.text(), MOST_CELLS + 1));
    } catch (UncheckedIOException e) {
      throw fault(line.number(), "a quote is not closed on this line");
    }
  }

  private void dropEmptyFirstColumns() {
    int margin =
        rows.stream()
            .mapToInt(row -> (int) row.cells().stream().takeWhile(String::isEmpty).count())
            .min()
            .orElseThrow();
    rows.replaceAll(row -> row.from(margin));
  }

  private void checkSize(int count) {
    Check.that(
        count <= MOST_CELLS, "%s exceeds the limit of %s cells or lines", file.path(), MOST_CELLS);
  }
}

package org.paretolab.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.paretolab.internal.Check;

/** Sheets to and from CSV with commas and decimal points. */
final class Csv {
  private static final long MOST_BYTES = 20_000_000;
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
  private static final Pattern FORMULA = Pattern.compile("['\\s]*+[-=+@].*", Pattern.DOTALL);

  private Csv() {}

  static String write(Sheet sheet) {
    var text = new StringBuilder();
    try {
      FORMAT.printRecord(text, sheet.names().stream().map(Csv::guarded).toArray());
      for (List<Object> row : sheet.rows) {
        FORMAT.printRecord(
            text,
            row.stream()
                .map(cell -> cell instanceof Double ? plain(cell) : guarded(cell.toString()))
                .toArray());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** A cell's unrounded text; empty if it is missing. */
  static String plain(Object cell) {
    if (!(cell instanceof Double value)) {
      return cell.toString();
    }
    if (!Double.isFinite(value)) {
      return value.isNaN() ? "" : value > 0 ? "Inf" : "-Inf";
    }
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString(value.longValue())
        : value.toString();
  }

  /** Reads a file with a header line, passing each field through the function. */
  static Sheet read(Path file, Function<String, Object> cell) {
    try {
      Check.that(
          Files.size(Check.given("file", file)) <= MOST_BYTES,
          "%s is larger than the limit of 20 MB",
          file);
      List<CSVRecord> records =
          CSVParser.parse(Files.readString(file).replaceFirst("^\uFEFF", ""), FORMAT).getRecords();
      Check.that(!records.isEmpty(), "%s is empty", file);
      String[] header = records.get(0).stream().map(Csv::unguarded).toArray(String[]::new);
      Sheet.Builder sheet = Sheet.builder(String.valueOf(file.getFileName()), header);
      for (CSVRecord record : records.subList(1, records.size())) {
        Check.that(
            record.size() == header.length,
            "row %s of %s has %s fields, but the header has %s",
            record.getRecordNumber() - 1,
            file,
            record.size(),
            header.length);
        sheet.row(record.stream().map(Csv::unguarded).map(cell).toArray());
      }
      return sheet.build();
    } catch (IOException | UncheckedIOException e) {
      throw new IllegalArgumentException("cannot read " + file + " as CSV in UTF-8: " + e, e);
    }
  }

  /** The number that a field plainly is, and otherwise its text: "1,5" never becomes 15. */
  static Object parsed(String field) {
    return switch (field) {
      case "", "NaN" -> Double.NaN;
      case "Inf", "Infinity" -> Double.POSITIVE_INFINITY;
      case "-Inf", "-Infinity" -> Double.NEGATIVE_INFINITY;
      default -> NUMBER.matcher(field).matches() ? (Object) Double.valueOf(field) : field;
    };
  }

  private static String guarded(String text) {
    return FORMULA.matcher(text).matches() && !NUMBER.matcher(text).matches() ? "'" + text : text;
  }

  private static String unguarded(String field) {
    return field.startsWith("'") && FORMULA.matcher(field).matches()
        ? field.substring(1)
        : field.strip();
  }
}

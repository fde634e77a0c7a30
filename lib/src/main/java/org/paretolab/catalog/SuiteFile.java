package org.paretolab.catalog;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.paretolab.internal.Check;
import org.paretolab.internal.Spelling;
import org.paretolab.problem.Box;
import org.paretolab.problem.Problem;

/** Reads a list of catalogue problems from a CSV file; {@link Problems#suite} gives the format. */
final class SuiteFile {
  private static final long MOST_BYTES = 1 << 20;
  private static final List<String> COLUMNS =
      List.of("instance", "problem", "n", "m", "lower", "upper", "box", "convex", "note");

  private SuiteFile() {}

  static List<Problem> read(Path file) {
    String text = text(file);
    char separator = separator(text);
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setCommentMarker('#')
            .setIgnoreSurroundingSpaces(true)
            .setTrim(true)
            .get();
    List<String> header = List.of();
    var problems = new ArrayList<Problem>();
    var names = new HashSet<String>();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord line : parser) {
        try {
          if (line.stream().allMatch(String::isEmpty)) {
            continue;
          }
          if (header.isEmpty()) {
            header = header(line);
            continue;
          }
          Problem problem = new Row(header, line.toList(), separator != ',').problem();
          Check.that(
              names.add(problem.name()),
              "an earlier instance is named %s too: give each its own name in the column instance",
              problem.name());
          problems.add(problem);
        } catch (IllegalArgumentException e) {
          throw new IllegalArgumentException(
              file + ", line " + parser.getCurrentLineNumber() + ": " + e.getMessage(), e);
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new IllegalArgumentException(
          file + " has a misplaced quotation mark: " + e.getMessage(), e);
    }
    Check.that(!problems.isEmpty(), "%s lists no problems", file);
    return List.copyOf(problems);
  }

  private static String text(Path file) {
    Check.that(Files.isRegularFile(file), "there is no suite file at %s", file.toAbsolutePath());
    try {
      Check.that(Files.size(file) <= MOST_BYTES, "%s exceeds 1 MB, the limit for a suite", file);
      return Files.readString(file).replaceFirst("^\\uFEFF", "");
    } catch (CharacterCodingException e) {
      throw new IllegalArgumentException(file + " is not UTF-8 text: save it as CSV UTF-8", e);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + file, e);
    }
  }

  /** Where the decimal mark is a comma, spreadsheets save CSV with semicolons. */
  private static char separator(String text) {
    String header =
        text.lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .findFirst()
            .orElse("");
    return header.contains(";") ? ';' : header.contains("\t") ? '\t' : ',';
  }

  private static List<String> header(CSVRecord line) {
    List<String> header = line.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    for (String name : header) {
      if (!name.isEmpty()) {
        Check.that(
            COLUMNS.contains(name),
            "there is no column \"%s\": did you mean %s? The columns are %s",
            name,
            Spelling.nearest(name, COLUMNS),
            COLUMNS);
        Check.that(
            header.indexOf(name) == header.lastIndexOf(name), "the column %s appears twice", name);
      }
    }
    Check.that(header.contains("problem"), "the column problem is missing");
    return header;
  }

  private record Row(List<String> header, List<String> cells, boolean decimalComma) {
    Problem problem() {
      for (int i = 0; i < cells.size(); i++) {
        Check.that(
            cells.get(i).isEmpty() || (i < header.size() && !header.get(i).isEmpty()),
            "cell %s, \"%s\", is under no column: put text with a comma in quotation marks",
            i + 1,
            cells.get(i));
      }
      Entry entry = Catalog.find(cell("problem").orElse(""));
      int n = whole("n").orElse(entry.size().defaultN());
      int m = whole("m").orElse(entry.size().defaultM().applyAsInt(n));
      Problem problem =
          entry.problem(n, m).withName(cell("instance").orElse(entry.name())).unconstrained();
      Box usual = entry.box().apply(n);
      Box box =
          Box.of(
              bounds("lower", n).orElseGet(usual::lower),
              bounds("upper", n).orElseGet(usual::upper));
      String use = cell("box").orElse(entry.needsBox() ? "constraint" : "starts");
      return switch (use.toLowerCase(Locale.ROOT)) {
        case "starts" -> problem.startingIn(box);
        case "constraint" -> problem.within(box);
        default ->
            throw new IllegalArgumentException(
                "box must be starts or constraint, but is \"" + use + "\"");
      };
    }

    private Optional<String> cell(String column) {
      int i = header.indexOf(column);
      return i < 0 || i >= cells.size() || cells.get(i).isEmpty()
          ? Optional.empty()
          : Optional.of(cells.get(i));
    }

    private Optional<Integer> whole(String column) {
      return cell(column)
          .map(
              text -> {
                Check.that(
                    text.matches("[0-9]{1,9}"),
                    "%s must be a whole number of up to 9 digits, but is \"%s\"",
                    column,
                    text);
                return Integer.valueOf(text);
              });
    }

    private Optional<double[]> bounds(String column, int n) {
      return cell(column)
          .map(
              text -> {
                double[] bounds =
                    Arrays.stream(text.split("\\s+"))
                        .mapToDouble(word -> number(column, word))
                        .toArray();
                Check.that(
                    bounds.length <= n, "%s has %s bounds, but n is %s", column, bounds.length, n);
                return Entry.padded(bounds, n);
              });
    }

    private double number(String column, String word) {
      String plain = decimalComma ? word.replace(',', '.') : word;
      Check.that(
          plain.matches("[-+]?([0-9]++(\\.[0-9]*+)?|\\.[0-9]++)([eE][-+]?[0-9]++)?"),
          "%s must be numbers separated by spaces, but has \"%s\"",
          column,
          word);
      return Double.parseDouble(plain);
    }
  }
}

package org.paretolab.experiment;

import static org.paretolab.experiment.Sheet.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.paretolab.experiment.Sheet.Row;
import org.paretolab.internal.Check;

/** Reads the two layouts of a cost table. */
final class CostFiles {
  private static final Set<String> SUMMARIES = Set.of("total", "sum", "mean", "average", "median");
  private static final Set<String> SIZES = Set.of("n", "m");

  private CostFiles() {}

  /** A row per problem and a column per method. */
  static Costs readWide(Path path) {
    var sheet = new Sheet(path);
    List<Row> all = sheet.rows();
    int first = (int) all.stream().takeWhile(row -> !holdsCosts(row, all)).count();
    if (first == all.size()) {
      throw sheet.fault(all.get(first - 1), "the file ends without a row of costs");
    }
    List<Row> rows = all.subList(first, all.size());
    Row header = header(sheet, all.subList(0, first), rows.get(0));
    if (column(header, "method") >= 0) {
      throw sheet.fault(
          header,
          "the methods run down a column: use Costs.read(path, column) if there is a row per"
              + " problem and method, or else transpose the table");
    }
    int names = column(header, "problem");
    if (names > 0) {
      int[] order =
          IntStream.concat(IntStream.of(names), IntStream.range(0, header.width()))
              .distinct()
              .toArray();
      rows.forEach(row -> sheet.requireWidth(row, order.length, header));
      return wide(
          sheet, header.select(order), rows.stream().map(row -> row.select(order)).toList());
    }
    return wide(sheet, header, rows);
  }

  private static Costs wide(Sheet sheet, Row header, List<Row> rows) {
    boolean corner = header.width() != rows.stream().mapToInt(Row::width).max().orElseThrow() - 1;
    boolean named = namesProblems(sheet, header, rows, corner);

    int firstHeading = named && corner ? 1 : 0;
    List<String> sizes = named ? sizeHeadings(header.from(firstHeading)) : List.of();
    Set<String> methods = new LinkedHashSet<>();
    for (int column = firstHeading + sizes.size(); column < header.width(); column++) {
      addName(sheet, header, column, methods);
    }
    int offset = (named ? 1 : 0) + sizes.size();
    if (methods.isEmpty()) {
      throw sheet.fault(header, "the header names no method");
    }
    rows.forEach(row -> sheet.requireWidth(row, methods.size() + offset, header));
    return Costs.of(
        named ? problems(sheet, rows, sizes) : Names.numbered(rows.size()),
        List.copyOf(methods),
        costs(sheet, rows.stream().map(row -> row.from(offset)).toList()));
  }

  /** The leading headings n and m, which give a problem's size and name no methods. */
  private static List<String> sizeHeadings(Row headings) {
    return headings.cells().stream().takeWhile(SIZES::contains).toList();
  }

  /** The problems' names, told apart by their sizes as in an experiment. */
  private static List<String> problems(Sheet sheet, List<Row> rows, List<String> sizes) {
    Set<ProblemName> problems = new LinkedHashSet<>();
    for (Row row : rows) {
      String name = sheet.name(row, 0);
      if (SUMMARIES.contains(name.toLowerCase(Locale.ROOT))) {
        throw sheet.fault(row, quote(name) + " would count as a problem: remove the row");
      }
      int n = sizes.contains("n") ? size(sheet, row, 1 + sizes.indexOf("n")) : 0;
      int m = sizes.contains("m") ? size(sheet, row, 1 + sizes.indexOf("m")) : 0;
      if (!problems.add(new ProblemName(name, n, m))) {
        throw sheet.fault(row, quote(name) + " comes a second time");
      }
    }
    return ProblemName.labels(List.copyOf(problems));
  }

  private static int size(Sheet sheet, Row row, int column) {
    if (!row.cell(column).matches("\\d{1,9}")) {
      throw sheet.fault(row, "the size " + quote(row.cell(column)) + " is no whole number");
    }
    return Integer.parseInt(row.cell(column));
  }

  /** A row per problem and method, with the costs in the named column. */
  static Costs readLong(Path path, String measure) {
    Check.text("column", measure);
    var sheet = new Sheet(path);
    List<Row> all = sheet.rows();
    int top = (int) all.stream().takeWhile(row -> !isLongHeader(row)).count();
    if (top >= all.size() - 1) {
      throw sheet.fault(all.get(0), "no costs follow a header with the columns problem and method");
    }
    Row header = all.get(top);
    int column = column(header, measure);
    if (column < 0) {
      throw sheet.fault(header, "no column " + measure + " is among " + Names.show(header.cells()));
    }
    Set<String> problems = new LinkedHashSet<>();
    Set<String> methods = new LinkedHashSet<>();
    Map<List<String>, Integer> places = new HashMap<>();
    List<Row> cells = new ArrayList<>();
    for (Row row : all.subList(top + 1, all.size())) {
      sheet.requireWidth(row, header.width(), header);
      String problem = sheet.name(row, column(header, "problem"));
      String method = sheet.name(row, column(header, "method"));
      if (places.put(List.of(problem, method), cells.size()) != null) {
        throw sheet.fault(row, method + " on " + problem + " comes a second time");
      }
      problems.add(problem);
      methods.add(method);
      cells.add(new Row(row.line(), List.of(row.cell(column))));
    }
    double[][] costs = costs(sheet, cells);
    List<double[]> table = new ArrayList<>();
    for (String problem : problems) {
      double[] row = new double[methods.size()];
      int s = 0;
      for (String method : methods) {
        Integer place = places.get(List.of(problem, method));
        if (place == null) {
          throw sheet.fault(header, "no row below gives " + method + " on " + problem);
        }
        row[s++] = costs[place][0];
      }
      table.add(row);
    }
    return Costs.of(List.copyOf(problems), List.copyOf(methods), table.toArray(double[][]::new));
  }

  /** Whether the row is no title and no header, whose methods may have numbers for names. */
  private static boolean holdsCosts(Row row, List<Row> all) {
    long values = row.valueCount();
    int width = all.get(all.size() - 1).width();
    boolean prose = row.width() != width && 2 * values < row.width();
    return values > 0 && !prose && !Cells.isRowHeading(row.cell(0));
  }

  private static Row header(Sheet sheet, List<Row> above, Row firstCosts) {
    if (above.isEmpty()) {
      return sheet
          .commentAbove(firstCosts)
          .filter(row -> row.width() == firstCosts.width() && Cells.isRowHeading(row.cell(0)))
          .orElseThrow(
              () ->
                  sheet.fault(
                      firstCosts, "a header such as problem,A,B must name the methods above this"));
    }
    Row header = above.get(above.size() - 1);
    if (above.size() > 1 && !Cells.isRowHeading(header.cell(0))) {
      Row before = above.get(above.size() - 2);
      if (before.width() >= header.width() && before.width() == firstCosts.width()) {
        throw sheet.fault(header, "it has no costs, yet line " + before.line() + " is a header");
      }
    }
    return header;
  }

  private static boolean namesProblems(Sheet sheet, Row header, List<Row> rows, boolean corner) {
    if (rows.stream().noneMatch(row -> Cells.isValue(row.cell(0)))) {
      return true;
    }
    if (corner && Cells.isRowHeading(header.cell(0))) {
      return true;
    }
    if (rows.size() > 2 && SheetNumbers.countsRows(rows)) {
      throw sheet.fault(header, "the first column may number the problems: head it \"problem\"");
    }
    return false;
  }

  private static void addName(Sheet sheet, Row row, int column, Set<String> names) {
    if (!names.add(sheet.name(row, column))) {
      throw sheet.fault(row, quote(row.cell(column)) + " comes a second time");
    }
  }

  private static double[][] costs(Sheet sheet, List<Row> rows) {
    double[][] costs = SheetNumbers.of(sheet, rows);
    for (int p = 0; p < costs.length; p++) {
      for (double cost : costs[p]) {
        if (cost < 0) {
          throw sheet.fault(
              rows.get(p), "the cost " + cost + " is negative: write a failure as Inf");
        }
      }
    }
    return costs;
  }

  private static boolean isLongHeader(Row row) {
    return column(row, "problem") >= 0 && column(row, "method") >= 0;
  }

  private static int column(Row header, String name) {
    List<String> lower = header.cells().stream().map(c -> c.toLowerCase(Locale.ROOT)).toList();
    return lower.indexOf(name.toLowerCase(Locale.ROOT));
  }
}

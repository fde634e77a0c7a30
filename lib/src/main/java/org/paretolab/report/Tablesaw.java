package org.paretolab.report;

import java.util.HashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Sheets to and from Tablesaw tables. Tablesaw is never asked to parse a number. */
final class Tablesaw {
  private Tablesaw() {}

  static Sheet toSheet(Table table) {
    String[] names =
        table.columnCount() == 0
            ? new String[] {"no columns"}
            : table.columnNames().toArray(String[]::new);
    Sheet.Builder sheet = Sheet.builder(Objects.requireNonNullElse(table.name(), ""), names);
    for (int row = 0; row < table.rowCount(); row++) {
      Object[] cells = new Object[names.length];
      for (int c = 0; c < cells.length; c++) {
        cells[c] =
            table.column(c) instanceof NumericColumn<?> numbers
                ? (Object) numbers.getDouble(row)
                : table.column(c).getString(row);
      }
      sheet.row(cells);
    }
    return sheet.build();
  }

  static Table toTable(Sheet sheet) {
    Table table = Table.create(sheet.title);
    Set<String> taken = new HashSet<>();
    for (String name : sheet.names()) {
      int column = sheet.index(name);
      // Tablesaw ignores the case of names, but a problem may have both s and S.
      String unique = name;
      while (!taken.add(unique.toLowerCase(Locale.ROOT))) {
        unique += "′";
      }
      table.addColumns(
          sheet.isNumeric(column)
              ? DoubleColumn.create(unique, sheet.column(name))
              : StringColumn.create(
                  unique, sheet.rows.stream().map(row -> Csv.plain(row.get(column))).toList()));
    }
    return table;
  }
}

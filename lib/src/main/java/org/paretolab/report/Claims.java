package org.paretolab.report;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paretolab.internal.Check;

/**
 * A paper's claims beside what was measured, each with a verdict that follows from a boolean.
 * Immutable: every call returns a longer list. Published and measured values are text or numbers.
 */
public final class Claims {
  private static final String HOLDS = "holds";
  private static final String FAILS = "does not hold";
  private static final String UNTESTABLE = "cannot be tested";
  private static final Map<String, String> SIGNS =
      Map.of(HOLDS, "✓ ", FAILS, "✗ ", UNTESTABLE, "– ");
  private static final String TIMED_NOTE =
      "† Rests on timings, so it may change from one run or machine to the next.";

  private record Claim(
      String text, String where, String published, String measured, String verdict, boolean timed) {
    String shownVerdict() {
      return SIGNS.get(verdict) + verdict + (timed ? " †" : "");
    }
  }

  private final String title;
  private final List<Claim> claims;

  private Claims(String title, List<Claim> claims) {
    this.title = Check.given("title", title);
    this.claims = claims;
  }

  /** No claims yet. */
  public static Claims of(String title) {
    return new Claims(title, List.of());
  }

  /** Adds a claim that holds or does not; where is the place in the paper, such as "Table 3.2". */
  public Claims check(
      String claim, String where, Object published, Object measured, boolean holds) {
    return with(claim, where, published, measured, holds ? HOLDS : FAILS, false);
  }

  /** As {@link #check}, for a claim that rests on timings, whose verdict may differ on a rerun. */
  public Claims checkTimed(
      String claim, String where, Object published, Object measured, boolean holds) {
    return with(claim, where, published, measured, holds ? HOLDS : FAILS, true);
  }

  /** Adds a claim that cannot be tested, with the reason in place of a measurement. */
  public Claims untestable(String claim, String where, Object published, String reason) {
    return with(claim, where, published, Check.text("reason", reason), UNTESTABLE, false);
  }

  /** The claims as a table. */
  public Sheet sheet() {
    Sheet.Builder sheet =
        Sheet.builder(title, "Claim", "Where", "Published", "Measured", "Verdict");
    claims.forEach(c -> sheet.row(c.text, c.where, c.published, c.measured, c.shownVerdict()));
    return sheet.build().withNote(note(claims));
  }

  /**
   * For each notebook of a verdicts file, a link and how many of its claims have each verdict. The
   * file's header is {@code notebook,claim,where,published,measured,verdict,timed}.
   */
  public static Sheet tally(Path verdicts) {
    Sheet.Builder sheet =
        Sheet.builder(
            "The verdicts at a glance", "Notebook", "Hold", "Do not hold", "Cannot be tested");
    read(verdicts)
        .forEach(
            (notebook, claims) -> {
              List<String> all = claims.stream().map(Claim::verdict).toList();
              sheet.row(
                  link(notebook),
                  Collections.frequency(all, HOLDS),
                  Collections.frequency(all, FAILS),
                  Collections.frequency(all, UNTESTABLE));
            });
    return sheet.build();
  }

  /** Every claim of such a file, each with a link to its notebook in the same folder as yours. */
  public static Sheet overview(Path verdicts) {
    Sheet.Builder sheet =
        Sheet.builder(
            "The claims and their verdicts",
            "Notebook",
            "Claim",
            "Where",
            "Published",
            "Measured",
            "Verdict");
    Map<String, List<Claim>> byNotebook = read(verdicts);
    byNotebook.forEach(
        (notebook, claims) ->
            claims.forEach(
                c ->
                    sheet.row(
                        link(notebook),
                        c.text,
                        c.where,
                        c.published,
                        c.measured,
                        c.shownVerdict())));
    return sheet
        .build()
        .withNote(note(byNotebook.values().stream().flatMap(List::stream).toList()));
  }

  /**
   * As {@link String#format}, with a decimal point in every locale. Notebooks import it by name.
   */
  @SuppressWarnings("AnnotateFormatMethod")
  public static String text(String format, @Nullable Object... values) {
    return String.format(Locale.ROOT, Check.given("format", format), values);
  }

  @Override
  public String toString() {
    return title;
  }

  /** The rows that a verdicts file is collected from. */
  String csv() {
    Sheet.Builder sheet =
        Sheet.builder(title, "claim", "where", "published", "measured", "verdict", "timed");
    claims.forEach(
        c ->
            sheet.row(
                c.text, c.where, c.published, c.measured, c.verdict, Boolean.toString(c.timed)));
    return sheet.build().csv();
  }

  private Claims with(
      String claim,
      String where,
      Object published,
      Object measured,
      String verdict,
      boolean timed) {
    var added =
        new Claim(
            Check.text("claim", claim),
            Check.text("where", where),
            Cell.text(Check.given("published", published)),
            Cell.text(Check.given("measured", measured)),
            verdict,
            timed);
    return new Claims(title, Stream.concat(claims.stream(), Stream.of(added)).toList());
  }

  private static Map<String, List<Claim>> read(Path file) {
    Sheet sheet = Csv.read(file, field -> field);
    List<String> header =
        List.of("notebook", "claim", "where", "published", "measured", "verdict", "timed");
    Check.that(
        sheet.names().equals(header),
        "%s must have the columns %s, but has %s",
        file,
        header,
        sheet.names());
    Map<String, List<Claim>> byNotebook = new LinkedHashMap<>();
    for (List<Object> cells : sheet.rows) {
      String[] row = cells.stream().map(Object::toString).toArray(String[]::new);
      Check.that(SIGNS.containsKey(row[5]), "%s has the unknown verdict \"%s\"", file, row[5]);
      byNotebook
          .computeIfAbsent(row[0].replaceFirst("\\.ipynb$", ""), notebook -> new ArrayList<>())
          .add(new Claim(row[1], row[2], row[3], row[4], row[5], Boolean.parseBoolean(row[6])));
    }
    return byNotebook;
  }

  private static Sheet.Link link(String notebook) {
    return new Sheet.Link(
        notebook,
        URLEncoder.encode(notebook, StandardCharsets.UTF_8).replace("+", "%20") + ".ipynb");
  }

  private static String note(List<Claim> claims) {
    return claims.stream().anyMatch(Claim::timed) ? TIMED_NOTE : "";
  }
}

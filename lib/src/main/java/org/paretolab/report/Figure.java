package org.paretolab.report;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.paretolab.internal.Check;

/** Charts in a grid, under one title and over one legend. Immutable. */
public final class Figure {
  private final String title;
  private final int columns;
  private final List<Chart> charts;
  private final int panelWidth;
  private final int panelHeight;

  private Figure(String title, int columns, List<Chart> charts, int panelWidth, int panelHeight) {
    this.title = Check.given("title", title);
    this.columns = columns;
    this.charts = List.copyOf(charts);
    this.panelWidth = panelWidth;
    this.panelHeight = panelHeight;
  }

  /** From 1 to 60 charts, filling rows of 1 to 6 columns from the left. */
  public static Figure of(String title, int columns, List<Chart> charts) {
    Check.between("columns", columns, 1, 6);
    Check.between("the number of charts", Check.given("charts", charts).size(), 1, 60);
    charts.forEach(chart -> Check.given("a chart", chart));
    int used = Math.min(columns, charts.size());
    int width = Math.max(300, Math.min(640, 960 / used));
    return new Figure(title, used, charts, width, used > 2 ? 300 : 360);
  }

  /** The charts side by side, two to a row if there are four, and otherwise three. */
  public static Figure of(String title, Chart... charts) {
    return of(title, Check.given("charts", charts).length == 4 ? 2 : 3, Arrays.asList(charts));
  }

  static Figure alone(Chart chart) {
    return new Figure("", 1, List.of(chart), chart.view.width(), chart.view.height());
  }

  /** This figure with each chart at another size, each side from 300 to 1,000 points. */
  public Figure withPanelSize(int width, int height) {
    return new Figure(
        title,
        columns,
        charts,
        Check.between("width", width, 300, 1000),
        Check.between("height", height, 300, 1000));
  }

  /** The title. */
  public String title() {
    return title;
  }

  /** A compact PNG for the screen: 1.5 pixels to a point, in 256 colours. */
  public byte[] png() {
    return Images.compactPng(this);
  }

  /** Writes a .png (3 pixels to a point), .svg or .pdf file, with its folders, and returns this. */
  public Figure save(Path file) {
    Output.write(
        file,
        switch (Output.extension(file, "png", "svg", "pdf")) {
          case "png" -> Images.printPng(this);
          case "svg" -> Images.svg(this);
          default -> Images.pdf(this);
        });
    return this;
  }

  @Override
  public String toString() {
    return title;
  }

  int width() {
    return columns * panelWidth;
  }

  int height() {
    return top()
        + panelHeight * ((charts.size() + columns - 1) / columns)
        + new Legend(charts, width()).height();
  }

  void paint(Graphics2D g) {
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.setColor(Color.WHITE);
    g.fillRect(0, 0, width(), height());
    Ink.writeTitle(g, Ink.wrap(title, width()), Ink.TITLE, width());
    Map<String, Style> styles = Style.forCharts(charts);
    var legend = new Legend(charts, width());
    legend.paint(g, styles, height() - legend.height());
    int titleLines = charts.stream().mapToInt(chart -> titleOf(chart).size()).max().orElse(0);
    int heading = 6 + Ink.LINE_HEIGHT * titleLines;
    for (int i = 0; i < charts.size(); i++) {
      Chart chart = charts.get(i);
      Graphics2D panel = (Graphics2D) g.create();
      panel.translate(i % columns * panelWidth, top() + i / columns * panelHeight);
      Ink.writeTitle(
          panel,
          titleOf(chart),
          title.isEmpty() ? Ink.TITLE : Ink.TITLE.deriveFont(Font.PLAIN),
          panelWidth);
      panel.translate(0, heading);
      switch (chart.axes.size()) {
        case 2 -> PlaneFrame.paint(panel, chart, styles, panelWidth, panelHeight - heading);
        case 3 -> new BoxFrame(chart, panelWidth, panelHeight - heading).paint(panel, styles);
        default -> new ParallelFrame(chart, panelWidth, panelHeight - heading).paint(panel, styles);
      }
      panel.dispose();
    }
  }

  private List<String> titleOf(Chart chart) {
    return Ink.wrap(chart.title, panelWidth).stream().limit(4).toList();
  }

  private int top() {
    return title.isEmpty() ? 0 : 8 + Ink.LINE_HEIGHT * Ink.wrap(title, width()).size();
  }
}

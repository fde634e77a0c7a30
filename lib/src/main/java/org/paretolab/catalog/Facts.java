package org.paretolab.catalog;

/** What a table of test problems says about one of them, beyond its size and box. */
public final class Facts {
  private final String name;
  private final boolean convex;
  private final boolean needsBox;
  private final boolean freeN;
  private final boolean freeM;
  private final String source;

  Facts(
      String name, boolean convex, boolean needsBox, boolean freeN, boolean freeM, String source) {
    this.name = name;
    this.convex = convex;
    this.needsBox = needsBox;
    this.freeN = freeN;
    this.freeM = freeM;
    this.source = source;
  }

  /** The name in the catalogue. */
  public String name() {
    return name;
  }

  /** Whether every objective is convex on the whole domain. */
  public boolean convex() {
    return convex;
  }

  /** Whether its box is a constraint by default. */
  public boolean needsBox() {
    return needsBox;
  }

  /** Whether n can be chosen. */
  public boolean freeN() {
    return freeN;
  }

  /** Whether m can be chosen. */
  public boolean freeM() {
    return freeM;
  }

  /** The authors and year that the problem is credited to. */
  public String source() {
    return source;
  }

  @Override
  public String toString() {
    return name
        + " ("
        + source
        + "), "
        + (convex ? "convex" : "not convex")
        + (needsBox ? ", needs its box" : "");
  }
}

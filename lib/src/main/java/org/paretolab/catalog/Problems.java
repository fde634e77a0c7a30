package org.paretolab.catalog;

import java.util.List;
import org.paretolab.problem.Problem;

/**
 * The catalogue: 88 test problems, all minimised, with analytic Jacobians.
 *
 * <p>A problem is unconstrained, with a box to draw starts from, unless that box is what defines
 * its front: then the box is a constraint. That is so for all of ZDT and DTLZ, and for COMET, FA1,
 * IM1, JOS4, LTDZ, MGH9, MMR2, MOP6 and VU2. {@link Problem#withinBox()} and {@link
 * Problem#unconstrained()} switch.
 *
 * <p>Outside the domain, which ends at a pole, values and Jacobians are NaN. An infinite slope on
 * its edge is returned as an infinity, and the gradient at a cusp as NaN.
 */
public final class Problems {
  private Problems() {}

  /**
   * The problem of this name, in any case, at its default size. Spellings found in papers (Hill,
   * DLTZ2, SSFY2) work too, as do their numbered instances (FDS-1, FDS#2, JOS1-3, TE8-2, MMR5#1),
   * which come with that paper's n and box.
   */
  public static Problem named(String name) {
    return named(name, Catalog.find(name).size().defaultN());
  }

  /** The problem with n variables, at most 10,000,000, if it allows that n. */
  public static Problem named(String name, int n) {
    return named(name, n, Catalog.find(name).size().defaultM().applyAsInt(n));
  }

  /** The problem with n variables and m objectives. DTLZ, ZLT1, MGH16 and MGH33 have a free m. */
  public static Problem named(String name, int n, int m) {
    return Catalog.find(name).problem(n, m);
  }

  /** The 88 names, family by family. */
  public static List<String> names() {
    return Catalog.ENTRIES.stream().map(Entry::name).toList();
  }

  /** Every problem at its default size, in the order of {@link #names()}. */
  public static List<Problem> all() {
    return names().stream().map(Problems::named).toList();
  }

  /** The facts about the problem of this name. */
  public static Facts facts(String name) {
    Entry entry = Catalog.find(Catalog.family(Catalog.find(name).name()));
    return new Facts(
        entry.name(),
        entry.isConvex(),
        entry.needsBox(),
        entry.size().freeN(),
        entry.size().rule() != Size.Rule.DETERMINED,
        entry.source());
  }
}

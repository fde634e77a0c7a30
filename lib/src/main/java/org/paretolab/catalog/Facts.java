package org.paretolab.catalog;

/**
 * What a table of test problems says about one of them, beyond its size and box.
 *
 * @param name the name in the catalogue
 * @param convex whether every objective is convex on the whole domain
 * @param needsBox whether its box is a constraint by default
 * @param freeN whether n can be chosen
 * @param freeM whether m can be chosen
 * @param source the authors and year that the problem is credited to
 */
public record Facts(
    String name, boolean convex, boolean needsBox, boolean freeN, boolean freeM, String source) {}

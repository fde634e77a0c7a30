package org.paretolab.experiment;

import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.paretolab.internal.Check;

/** Lists of method and problem names. */
final class Names {
  private static final int MOST_SHOWN = 12;

  private Names() {}

  /** A copy of the names, which must be present and all different. */
  static List<String> distinct(String kind, List<String> names) {
    Check.that(!Check.given(kind + "s", names).isEmpty(), "at least one %s is needed", kind);
    var seen = new HashSet<String>();
    for (String name : names) {
      Check.that(
          seen.add(Check.text("a " + kind + "'s name", name)),
          "two %ss are named %s: give one another name",
          kind,
          name);
    }
    return List.copyOf(names);
  }

  static int indexOf(String kind, String name, List<String> names) {
    int index = names.indexOf(Check.given(kind, name));
    if (index < 0) {
      throw unknown(kind, name, names);
    }
    return index;
  }

  static IllegalArgumentException unknown(String kind, String name, List<String> names) {
    return new IllegalArgumentException(
        "there is no " + kind + " named " + name + " among " + show(names));
  }

  static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  static List<String> numbered(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
  }

  static String show(List<String> names) {
    return String.join(", ", names.subList(0, Math.min(names.size(), MOST_SHOWN)))
        + (names.size() > MOST_SHOWN ? ", ... (" + names.size() + " in all)" : "");
  }
}

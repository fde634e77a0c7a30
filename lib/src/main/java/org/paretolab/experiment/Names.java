package org.paretolab.experiment;

import java.util.List;
import java.util.stream.IntStream;
import org.paretolab.internal.Check;

/** Lists of method and problem names. */
final class Names {
  private static final int MOST_SHOWN = 12;

  private Names() {}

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

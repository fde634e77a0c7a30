package org.paretolab.quality;

/** A set of integers below a bound, as a 64-way tree of bits: neighbours take O(log n) time. */
final class RankSet {
  /** Bit i of one level says whether word i of the level before it is nonzero. */
  private final long[][] levels;

  RankSet(int bound) {
    levels = new long[(Integer.SIZE - Integer.numberOfLeadingZeros(bound) + 5) / 6][];
    for (int level = 0, words = bound; level < levels.length; level++) {
      words = (words + 63) >> 6;
      levels[level] = new long[words];
    }
  }

  void add(int rank) {
    for (long[] words : levels) {
      words[rank >> 6] |= 1L << rank;
      rank >>= 6;
    }
  }

  void remove(int rank) {
    for (long[] words : levels) {
      words[rank >> 6] &= ~(1L << rank);
      rank >>= 6;
      if (words[rank] != 0) {
        return;
      }
    }
  }

  /** The least member greater than the rank. There must be one. */
  int above(int rank) {
    int level = 0;
    long bits;
    while ((bits = levels[level][rank >> 6] & (-2L << rank)) == 0) {
      level++;
      rank >>= 6;
    }
    rank = (rank & -64) + Long.numberOfTrailingZeros(bits);
    while (--level >= 0) {
      rank = (rank << 6) + Long.numberOfTrailingZeros(levels[level][rank]);
    }
    return rank;
  }

  /** The greatest member less than the rank. There must be one. */
  int below(int rank) {
    int level = 0;
    long bits;
    while ((bits = levels[level][rank >> 6] & ((1L << rank) - 1)) == 0) {
      level++;
      rank >>= 6;
    }
    rank = (rank & -64) + 63 - Long.numberOfLeadingZeros(bits);
    while (--level >= 0) {
      rank = (rank << 6) + 63 - Long.numberOfLeadingZeros(levels[level][rank]);
    }
    return rank;
  }
}

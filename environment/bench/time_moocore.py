"""Prints moocore's hypervolume of a CSV file's points, and its median time in seconds.

The file's first row is the reference point.
"""

import statistics
import sys
import timeit

import moocore
import numpy

REPEATS = 21

rows = numpy.loadtxt(sys.argv[1], delimiter=",")


def hypervolume() -> float:
    return float(moocore.hypervolume(rows[1:], ref=rows[0]))


print(hypervolume(), statistics.median(timeit.repeat(hypervolume, number=1, repeat=REPEATS)))

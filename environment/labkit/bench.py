"""Builds and runs the benchmarks of environment/bench."""

import os
import shutil
from collections.abc import Sequence

from labkit import library, virtualenv
from labkit.layout import BENCH, DEPS, JAR, ROOT
from labkit.stamp import Stamp
from labkit.tools import Jdk, call, maven

_TARGET = BENCH / "target"


def run(jdk: Jdk, names: Sequence[str]) -> int:
    """Runs the named benchmarks, or all, and returns the exit status."""
    _build(jdk)
    if not names or "hypervolume" in names:
        virtualenv.install("requirements.txt")
        virtualenv.install("requirements-bench.txt")
    jars = [JAR, DEPS / "*", _TARGET / "paretolab-bench.jar", _TARGET / "deps" / "*"]
    options = ["-cp", os.pathsep.join(map(str, jars)), f"-Dpython={virtualenv.PYTHON}"]
    return call([jdk.java, *options, "org.paretolab.bench.Bench", *names], ROOT, jdk.environment())


def _build(jdk: Jdk) -> None:
    library.build(jdk)
    sources = [BENCH / "pom.xml", *BENCH.glob("src/**/*.java"), *library.sources()]
    stamp = Stamp(_TARGET / "sources.sha256", sources)
    if not stamp.is_current():
        print("Building the benchmarks with Maven...", flush=True)
        shutil.rmtree(_TARGET, ignore_errors=True)
        arguments = ["--quiet", "-Pbench", "-Dmaven.test.skip=true", "package"]
        maven(jdk, arguments, "The benchmarks did not build: Maven's messages are above.")
        stamp.save()

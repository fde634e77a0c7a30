"""Finds the JDK and Maven, and runs other programs."""

import locale
import os
import re
import shutil
import subprocess
import sys
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from labkit import LabError
from labkit.layout import ROOT

OLDEST_JAVA = 17
OLDEST_MAVEN = (3, 6, 3)

Command = Sequence[str | Path]


@dataclass(frozen=True)
class Jdk:
    """The one JDK that both builds the library and runs the kernel."""

    home: Path
    java: str

    def environment(self) -> dict[str, str]:
        """This process's variables, with JAVA_HOME and PATH agreeing on this JDK."""
        path = os.pathsep.join([str(self.home / "bin"), *os.get_exec_path()])
        variables = {**os.environ, "JAVA_HOME": str(self.home), "PATH": path}
        if sys.platform == "linux" and locale.nl_langinfo(locale.CODESET) != "UTF-8":
            variables["LC_ALL"] = "C.UTF-8"  # Java reads file names in the locale's encoding
        return variables


def find_jdk() -> Jdk:
    """The JDK in JAVA_HOME if it is recent enough, and otherwise the one on PATH."""
    java_home = os.environ.get("JAVA_HOME")
    candidates = [_program(Path(java_home), "java") if java_home else None, shutil.which("java")]
    found = "none was found"
    for candidate in filter(None, candidates):
        settings = _output([candidate, "-XshowSettings:properties", "-version"])
        version = re.search(r"java\.specification\.version = (?:1\.)?(\d+)", settings)
        home = re.search(r"java\.home = (.+)", settings)
        if not version or not home:
            continue
        # The launcher's own place is surer than the printed one, which a locale may have garbled.
        homes = [Path(candidate).resolve().parent.parent, Path(home[1].strip())]
        folder = next((h for h in homes if (h / "lib" / "modules").is_file()), homes[1])
        if int(version[1]) < OLDEST_JAVA:
            found = f"{candidate} is Java {version[1]}"
        elif _program(folder, "javac") and (java := _program(folder, "java")):
            return Jdk(folder, java)
        else:
            found = f"{candidate} has no compiler"
    raise LabError(
        f"ParetoLab needs a JDK {OLDEST_JAVA} or later, and {found}: "
        "install one, such as Eclipse Temurin, and put it on PATH or in JAVA_HOME."
    )


def find_maven(jdk: Jdk) -> str:
    maven = shutil.which("mvn")
    found = "none is on PATH"
    if maven:
        answer = _output([maven, "--batch-mode", "--version"], jdk.environment())
        version = re.search(r"Apache Maven (\d+)\.(\d+)\.(\d+)", answer)
        if version and tuple(map(int, version.groups())) >= OLDEST_MAVEN:
            return maven
        found = f"{maven} is {version[0]}" if version else f"{maven} does not start"
    raise LabError(
        f"ParetoLab needs Maven {'.'.join(map(str, OLDEST_MAVEN))} or later, and {found}: "
        "install it from maven.apache.org or with your package manager."
    )


def maven(jdk: Jdk, arguments: Sequence[str], failure: str) -> None:
    """Runs Maven on the whole checkout."""
    command = [find_maven(jdk), "--batch-mode", "--no-transfer-progress", *arguments]
    run(command, failure, env=jdk.environment())


def run(
    command: Command, failure: str, cwd: Path = ROOT, env: Mapping[str, str] | None = None
) -> None:
    """Runs a program with its output in view; `failure` is the message if it fails."""
    if call(command, cwd, env) != 0:
        raise LabError(failure)


def call(command: Command, cwd: Path, env: Mapping[str, str] | None) -> int:
    """Runs a program to its end. Ctrl-C reaches it too, and it is left to tidy up."""
    interrupted = False
    with subprocess.Popen(command, cwd=cwd, env=env) as process:
        while process.returncode is None:
            try:
                process.wait()
            except KeyboardInterrupt:
                interrupted = True
    if interrupted and process.returncode != 0:
        raise KeyboardInterrupt
    return process.returncode


def _program(home: Path, name: str) -> str | None:
    return shutil.which(name, path=home / "bin")


def _output(command: Command, env: Mapping[str, str] | None = None) -> str:
    try:
        done = subprocess.run(command, env=env, capture_output=True, text=True, errors="replace")
    except OSError:
        return ""
    return done.stdout + done.stderr

import os

import pytest

from labkit import LabError
from labkit.tools import Jdk, find_jdk, find_maven

pytestmark = pytest.mark.skipif(os.name == "nt", reason="the stand-in programs are shell scripts")


def program(home, name, prints=""):
    path = home / "bin" / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"#!/bin/sh\necho '{prints}'\n")
    path.chmod(0o755)


def jdk(home, version, compiler=True):
    program(home, "java", f"java.home = {home}\njava.specification.version = {version}")
    if compiler:
        program(home, "javac")
    return home


@pytest.fixture(autouse=True)
def on_path(tmp_path, monkeypatch):
    monkeypatch.delenv("JAVA_HOME", raising=False)
    monkeypatch.setenv("PATH", str(tmp_path / "on path" / "bin"))
    return tmp_path / "on path"


def test_java_home_wins_and_goes_first_on_path(tmp_path, on_path, monkeypatch):
    jdk(on_path, "17")
    monkeypatch.setenv("JAVA_HOME", str(jdk(tmp_path / "home", "21")))
    assert find_jdk().environment()["PATH"].startswith(str(tmp_path / "home" / "bin"))


@pytest.mark.parametrize("old", ["1.8", "11", None])
def test_an_old_or_stale_java_home_gives_way_to_path(old, tmp_path, on_path, monkeypatch):
    jdk(on_path, "17")
    monkeypatch.setenv("JAVA_HOME", str(jdk(tmp_path / "old", old) if old else tmp_path / "gone"))
    assert find_jdk().environment()["JAVA_HOME"] == str(on_path)


def test_a_missing_jdk_is_named():
    with pytest.raises(LabError, match="needs a JDK 17 or later, and none was found"):
        find_jdk()


@pytest.mark.parametrize(
    ("version", "compiler", "message"), [("1.8", True, "is Java 8"), ("21", False, "no compiler")]
)
def test_an_unfit_java_is_named(version, compiler, message, on_path):
    jdk(on_path, version, compiler)
    with pytest.raises(LabError, match=message):
        find_jdk()


def test_maven_must_be_there_and_recent(on_path):
    any_jdk = Jdk(on_path, "java")
    with pytest.raises(LabError, match="none is on PATH"):
        find_maven(any_jdk)
    program(on_path, "mvn", "Apache Maven 3.5.4")
    with pytest.raises(LabError, match=r"is Apache Maven 3\.5\.4"):
        find_maven(any_jdk)
    program(on_path, "mvn", "Apache Maven 3.10.0")
    assert find_maven(any_jdk) == str(on_path / "bin" / "mvn")

"""Keeps the checkout's virtual environment in step with the pinned requirements."""

import os
import sys

from labkit.layout import ENVIRONMENT, VENV
from labkit.stamp import Stamp
from labkit.tools import run

PYTHON = VENV / "Scripts" / "python.exe" if os.name == "nt" else VENV / "bin" / "python"
_CREATED = VENV / "created"


def install(requirements: str) -> None:
    """Installs one of the lock files in environment/, unless that has been done."""
    if not (PYTHON.exists() and _CREATED.exists()):
        print(f"Making a virtual environment in {VENV}...", flush=True)
        run(
            [sys.executable, "-m", "venv", "--clear", VENV],
            "Python could not make a virtual environment: "
            "install its venv module (python3-venv on Debian and Ubuntu).",
        )
        _CREATED.touch()
    lock = ENVIRONMENT / requirements
    stamp = Stamp(VENV / f"{lock.stem}.sha256", [lock])
    if not stamp.is_current():
        print(f"Installing the packages of {requirements}...", flush=True)
        options = ["--quiet", "--disable-pip-version-check", "--no-deps"]
        run(
            [PYTHON, "-m", "pip", "install", *options, "--requirement", lock],
            f"pip could not install {requirements}: its messages are above.",
        )
        stamp.save()

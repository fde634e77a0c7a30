"""Where things are in the checkout."""

from pathlib import Path

ENVIRONMENT = Path(__file__).resolve().parent.parent
ROOT = ENVIRONMENT.parent
BENCH = ENVIRONMENT / "bench"
JUPYTER_SETTINGS = ENVIRONMENT / "jupyter-settings"
NOTEBOOKS = ROOT / "notebooks"
VERDICTS = ROOT / "data" / "verdicts.csv"
OUT = ROOT / "out"
VENV = ROOT / ".venv"
TARGET = ROOT / "lib" / "target"
JAR = TARGET / "paretolab.jar"
DEPS = TARGET / "deps"

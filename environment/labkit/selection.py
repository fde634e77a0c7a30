"""Finds the notebooks that a command names."""

from collections.abc import Sequence
from pathlib import Path

from labkit import LabError
from labkit.layout import NOTEBOOKS


def select(names: Sequence[str], folder: Path = NOTEBOOKS) -> list[Path]:
    """The notebooks with these names, or all of them, in the order in which to run them."""
    known = sorted(folder.glob("*.ipynb"))
    chosen = {path for name in names for path in _matching(name, known)} if names else known
    return sorted(chosen, key=lambda path: (is_overview(path), path))


def is_overview(notebook: Path) -> bool:
    """Whether this is notebook 00, which shows the others' verdicts and so runs after them."""
    return notebook.name.startswith("00")


def _matching(name: str, known: list[Path]) -> list[Path]:
    if name.endswith(".ipynb") and Path(name).is_file():
        return [Path(name).resolve()]
    start = name.lower()
    matches = [
        path
        for path in known
        if start
        and any(text.startswith(start) for text in (path.name, path.name.partition("-")[2]))
    ]
    if not matches:
        choices = "".join(f"\n  {path.stem}" for path in known)
        raise LabError(f"No notebook is named '{name}'. Give the start of one of these:{choices}")
    return matches

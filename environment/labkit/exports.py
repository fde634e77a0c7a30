"""Saves a notebook's figures and tables as files, named from their titles."""

import base64
import re
import shutil
import unicodedata
from collections.abc import Iterable, Mapping
from pathlib import Path

_LONGEST_NAME = 80


def export(displays: Iterable[Mapping[str, str]], notebook: str, out: Path) -> None:
    """Replaces the contents of out/figures/<notebook> and out/tables/<notebook>."""
    figures, tables = out / "figures" / notebook, out / "tables" / notebook
    for folder in (figures, tables):
        shutil.rmtree(folder, ignore_errors=True)
    for display in displays:
        name = file_name(display.get("text/plain", ""))
        if "image/png" in display:
            _save(figures, name, ".png", base64.b64decode(display["image/png"]))
        if "text/csv" in display:
            _save(tables, name, ".csv", display["text/csv"].encode("utf-8"))


def file_name(title: str) -> str:
    """'Table 3.2: WHS* and β' gives 'table-3.2-whs-star-and-beta', which any file system takes."""
    # Method names differ by these marks alone.
    text = unicodedata.normalize("NFKD", title).replace("*", " star ").replace("+", " plus ")
    text = re.sub("[\u0391-\u03c9]", lambda c: f" {unicodedata.name(c[0], '?').split()[-1]} ", text)
    text = "".join(c for c in text if not unicodedata.combining(c))
    words = re.findall(r"[a-z0-9]+(?:\.[0-9]+)*", text.lower())
    return "-".join(words)[:_LONGEST_NAME].rstrip("-.") or "untitled"


def _save(folder: Path, name: str, suffix: str, content: bytes) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    path, copy = folder / f"{name}{suffix}", 1
    while path.exists():
        copy += 1
        path = folder / f"{name}-{copy}{suffix}"
    path.write_bytes(content)

"""The record of every notebook's claims, data/verdicts.csv."""

import csv
import io
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

CLAIMS_TYPE = "text/x-paretolab-claims"


class Claim(NamedTuple):
    claim: str
    where: str
    published: str
    measured: str
    verdict: str
    timed: str


Record = dict[str, list[Claim]]


def shown_in(displays: Iterable[Mapping[str, str]]) -> list[Claim]:
    """The rows of the claims tables among a notebook's outputs, each once."""
    tables = (display[CLAIMS_TYPE] for display in displays if CLAIMS_TYPE in display)
    return list(dict.fromkeys(_claim(row) for table in tables for row in _rows(table)))


def read(file: Path) -> Record:
    record: Record = {}
    if file.exists():
        for row in _rows(file.read_text(encoding="utf-8")):
            record.setdefault(row["notebook"], []).append(_claim(row))
    return record


def write(file: Path, record: Record) -> None:
    file.parent.mkdir(exist_ok=True)
    with file.open("w", encoding="utf-8", newline="") as stream:
        writer = csv.writer(stream, lineterminator="\n")
        writer.writerow(["notebook", *Claim._fields])
        writer.writerows([name, *claim] for name in sorted(record) for claim in record[name])


def differences(recorded: Sequence[Claim], fresh: Sequence[Claim]) -> list[str]:
    """Verdicts on one side only. Measured values may move, and so may a verdict on a timing."""
    before, now = Counter(map(_finding, recorded)), Counter(map(_finding, fresh))
    return [f"recorded: {f}" for f in before - now] + [f"now:      {f}" for f in now - before]


def _finding(claim: Claim) -> str:
    verdict = "timed" if claim.timed == "true" else claim.verdict
    return f"{claim.claim} ({claim.where}): {verdict}"


def _rows(text: str) -> Iterable[dict[str, str]]:
    return csv.DictReader(io.StringIO(text, newline=""))


def _claim(row: Mapping[str, str]) -> Claim:
    return Claim(*(row[field] for field in Claim._fields))

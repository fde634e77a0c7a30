"""Remembers what a slow step was made from, so that it is repeated only after a change."""

import hashlib
from collections.abc import Iterable
from pathlib import Path


class Stamp:
    """A file that holds a digest of the inputs' names and contents, as they are now."""

    def __init__(self, file: Path, inputs: Iterable[Path]) -> None:
        digest = hashlib.sha256()
        for path in sorted(inputs):
            digest.update(bytes(path) + b"\0" + path.read_bytes() + b"\0")
        self._file = file
        self._digest = digest.hexdigest().encode()

    def is_current(self) -> bool:
        return self._file.is_file() and self._file.read_bytes() == self._digest

    def clear(self) -> None:
        self._file.unlink(missing_ok=True)

    def save(self) -> None:
        self._file.write_bytes(self._digest)

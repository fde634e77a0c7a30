"""The parts of lab.py.

`cli` and what it imports use only the standard library, since they make the virtual environment.
`reproduce` and what it imports run inside that environment.
"""


class LabError(Exception):
    """A failure that the user can act on. It is shown as its message, without a traceback."""

import subprocess
import sys
from pathlib import Path

import pytest

from labkit.cli import parse
from labkit.layout import ENVIRONMENT


def lab(*arguments, **options):
    command = [sys.executable, ENVIRONMENT / "lab.py", *arguments]
    return subprocess.run(command, capture_output=True, text=True, **options)


@pytest.mark.parametrize(
    ("words", "place", "jupyter"),
    [
        ([], None, []),
        (["--no-browser", "--port", "9000"], None, ["--no-browser", "--port", "9000"]),
        (["open", "--port", "9000"], None, ["--port", "9000"]),
        (["open", "my work", "--no-browser"], Path("my work"), ["--no-browser"]),
    ],
)
def test_options_pass_through_to_jupyterlab(words, place, jupyter):
    options = parse(words)
    assert (options.place, options.jupyter) == (place, jupyter)


def test_a_mistyped_option_of_reproduce_is_refused():
    with pytest.raises(SystemExit):
        parse(["reproduce", "--updat-e"])


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["reproduce", "no-such"], "No notebook is named 'no-such'"),
        (["open", "no-such"], "There is no folder or notebook no-such."),
    ],
)
def test_a_wrong_name_gets_a_message_from_any_folder(words, message, tmp_path):
    done = lab(*words, cwd=tmp_path)
    assert done.returncode == 1
    assert done.stderr.startswith(message)

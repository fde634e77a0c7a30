"""Runs the real kernel, on notebooks that need no library."""

import sys
from pathlib import Path

import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from labkit import LabError, execution, kernel
from labkit.tools import find_jdk


@pytest.fixture
def run(tmp_path, monkeypatch):
    folder = tmp_path / "with spaces"
    monkeypatch.setattr(execution, "NOTEBOOKS", folder)
    monkeypatch.setattr(kernel, "JJAVA", Path(sys.prefix) / kernel.JJAVA.relative_to(kernel.VENV))
    for name, value in kernel.configure(find_jdk(), folder).items():
        monkeypatch.setenv(name, value)

    def run(*sources):
        notebook = new_notebook(cells=[new_markdown_cell("Title"), *map(new_code_cell, sources)])
        execution.execute(notebook, folder / "12-trial.ipynb", lambda number: None)
        return notebook

    return run


def test_output_is_the_same_in_any_locale(run, monkeypatch):
    monkeypatch.setenv("LC_ALL", "C")
    monkeypatch.setenv("JAVA_TOOL_OPTIONS", "-Duser.language=de")
    notebook = run('System.out.printf("β ≤ %.1f", 1.5);')
    assert notebook.cells[1].outputs[0].text == "β ≤ 1.5"
    assert notebook.cells[1].metadata == {}
    assert notebook.metadata == execution.METADATA


@pytest.mark.parametrize(
    ("source", "cause"),
    [("1 / zero", "by zero"), ("zerro + 1", "cannot find symbol"), ("System.exit(1);", "died")],
)
def test_a_failure_names_the_notebook_the_cell_and_the_cause(source, cause, run):
    with pytest.raises(LabError, match=rf"(?s)12-trial.ipynb failed in cell \[2\].*{cause}"):
        run("int zero = 0;", source, "zero")

import pytest

from labkit import LabError
from labkit.selection import select

STEMS = ["00-start", "10-wyl-theory", "11-wyl-runs", "21-spectral"]


@pytest.fixture
def folder(tmp_path):
    for stem in STEMS:
        (tmp_path / f"{stem}.ipynb").touch()
    return tmp_path


@pytest.mark.parametrize(
    ("names", "numbers"),
    [
        ([], ["10", "11", "21", "00"]),
        (["00", "21", "21-spectral.ipynb"], ["21", "00"]),
        (["1"], ["10", "11"]),
        (["WYL"], ["10", "11"]),
    ],
)
def test_each_notebook_runs_once_and_the_overview_last(names, numbers, folder):
    assert [path.name[:2] for path in select(names, folder)] == numbers


@pytest.mark.parametrize("name", ["12", ""])
def test_an_unknown_name_lists_the_known_ones(name, folder):
    with pytest.raises(LabError, match="11-wyl-runs"):
        select(["10", name], folder)

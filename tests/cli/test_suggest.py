import json

import pytest

from tests.record.samples import OVERLOADED, PROJECT, edited
from tests.suggest.pasting import printed_blocks, suggest


def advised(*arguments):
    return [member["id"] for member in json.loads(suggest(*arguments, "--json").stdout)["members"]]


def test_failing_members_come_before_wasteful_ones(tmp_path):
    text = edited(("V: 10 kN", "V: 100 kN"))
    assert advised(tmp_path, text) == ["W2", "W1"]
    assert advised(tmp_path, text, "--below", "0") == ["W2"]
    assert advised(tmp_path, text, "W1", "W1") == ["W1"]


def test_nothing_to_do(tmp_path):
    result = suggest(tmp_path, PROJECT, "--below", "0")
    assert (result.exit_code, "No wall or beam fails" in result.stdout) == (0, True)
    assert "Nothing lighter in stock passes" in suggest(tmp_path, PROJECT, "W1", "--bar", "40mm").stdout


@pytest.mark.parametrize("name", ["[red]W: 1 #2", "null", "Wand ü", "1.10"])
def test_any_name_can_be_pasted(tmp_path, name):
    result = suggest(tmp_path, edited(OVERLOADED, ("W1:", f"'{name}':")), name)
    assert result.stdout.startswith(f"{name}: ")
    assert list(printed_blocks(result.stdout)[0]["members"]) == [name]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["w1"], "did you mean 'W1'?"),
        (["--bar", "12"], "with its unit"),
        (["--module", "0 mm"], "from 50mm"),
        (["--strength", "15 mm"], "to 200MPa"),
        (["--thickness", "thick"], "thick"),
    ],
)
def test_bad_arguments(tmp_path, arguments, message):
    result = suggest(tmp_path, PROJECT, *arguments)
    assert (result.exit_code, message in result.stderr) == (2, True)

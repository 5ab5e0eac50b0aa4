import math
import tomllib
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calcgen import InputError
from calcgen.record.text import read_record, record_text
from tests.record.samples import record

RECORD = record()
TEXT = record_text(RECORD).decode()
_names = st.text(st.sampled_from('aB1 ."\\=#\n\r\t\x00\x7f\x85\u2028φ😀-'), max_size=6)
_leaves = _names | st.sampled_from([0.0, 0.125, 1e-05, 3e21, math.inf])
_trees = st.recursive(_leaves, lambda inner: st.dictionaries(_names, inner, min_size=1, max_size=3), max_leaves=8)


@given(_trees)
def test_any_names_come_back_and_a_toml_reader_agrees(tree):
    written = replace(RECORD, inputs=RECORD.inputs | {"extra": tree})
    text = record_text(written)
    assert read_record(text, "r") == written
    assert tomllib.loads(text.decode())["inputs"] == written.inputs


@pytest.mark.parametrize(("ending", "encoding"), [("\r\n", "utf-8"), ("\n", "utf-8-sig"), (" # seen\r\n", "utf-16")])
def test_reads_a_record_as_an_editor_saves_it(ending, encoding):
    assert read_record(TEXT.replace("\n", ending).encode(encoding), "r") == RECORD


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (TEXT.replace("format = 1", "format = 2\n[anything]"), r"r:2: record format 2 is newer .*; upgrade calcgen"),
        ("[tool.other]\n", "is not a calcgen record"),
        ("", "is not a calcgen record"),
        (TEXT.replace("program", "<<<<<<< HEAD\nprogram"), "r:3: this line is left from a merge"),
        (TEXT + 'results.status = "fail"\n', "damaged or repeated"),
        (TEXT + 'results.status.more = "x"\n', "damaged or repeated"),
        (TEXT + 'results.more = "\\q"\n', "damaged or repeated"),
        (TEXT[: TEXT.index("results.members.W2")], "cut short or edited"),
        (TEXT.replace('W1.status = "pass"', 'W1.status = "fine"'), "cut short or edited"),
        (TEXT.replace("W1.utilisation = ", 'W1.utilisation = "low"\nresults.x = '), "cut short or edited"),
    ],
    ids=lambda value: value[-25:],
)
def test_refuses_what_is_not_a_whole_record(text, message):
    with pytest.raises(InputError, match=message):
        read_record(text.encode(), "r")

import re

import pytest

from calcgen.errors import InputError
from calcgen.inputs.yaml_reader import Allowance, read_yaml
from calcgen.model import limits
from tests.fuzz.oversized import HEAD, QUICK, SLOW, walls, winds
from tests.support import ROOT, load_text, mistakes_of


@pytest.mark.parametrize("name", [*QUICK, "aliases", "YAML size"])
def test_past_a_limit(name):
    body, words = (QUICK | SLOW)[name]
    assert any(words in message for _, message in mistakes_of(HEAD + body()))


@pytest.mark.parametrize(
    ("limit", "said"), [("MEMBERS", "at most 2"), ("MEMBER_VALUES", "over 2 values"), ("KEYS", "over 2 keys")]
)
def test_past_a_lowered_limit(monkeypatch, limit, said):
    monkeypatch.setattr(limits, limit, 2)
    assert said in mistakes_of(HEAD + walls(3, 1))[0][1]


@pytest.mark.parametrize("left", [{"values": 3}, {"blocks": 2}, {"size": 5}])
@pytest.mark.parametrize("content", [b"a:\n b:\n  c:\n  d:\n", b"a:\n-\n -\n  -\n"])
def test_the_files_of_a_project_share_an_allowance(left, content):
    with pytest.raises(InputError, match="the project"):
        read_yaml(content, "f", [], Allowance(**left))


def test_at_a_limit():
    assert len(load_text(HEAD + winds(6, 31)).settings.combinations) == 31


def test_the_manual_states_every_limit():
    stated = re.findall(r"[\d,]*\d(?: MB)?", (ROOT / "docs/limits.md").read_text(encoding="utf-8"))
    for name, most in vars(limits).items():
        if name.isupper():
            assert (f"{most // 10**6} MB" if name.endswith("BYTES") else f"{most:,}") in stated, name

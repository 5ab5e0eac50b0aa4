import random

import pytest

from tests.fuzz.grammars import TARGETS, is_accepted


@pytest.mark.parametrize("target", [target for target in TARGETS if target != "examples"])
def test_any_text_gives_a_result_or_a_plain_refusal(target):
    rng = random.Random(1)
    texts = [TARGETS[target][0](rng) for _ in range(150 if target == "projects" else 1500)]
    assert {is_accepted(target, text) for text in texts} == {True, False}

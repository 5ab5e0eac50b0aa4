import re

import pytest

from tests.support import ROOT, results_of


@pytest.mark.parametrize("page", ["project-file.md", "values.md"])
def test_the_example_passes(page):
    [text] = re.findall(r"```yaml\n(format: 1.*?)```", (ROOT / "docs" / page).read_text(encoding="utf-8"), re.DOTALL)
    assert results_of(text).status == "pass"

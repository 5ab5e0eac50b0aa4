"""The figures of the verification manual."""

import pytest

from verification.figures import compare, figures


@pytest.mark.parametrize("figure", figures(), ids=lambda figure: " ".join(figure[1:5]))
def test_figure(figure):
    # One from the second calculation at full precision is held to its last printed digit.
    has_six_figures = len(figure.reference.replace(".", "").lstrip("0")) == 6
    assert abs(compare(figure).difference) <= (2e-5 if has_six_figures else figure.tolerance)

"""Whether a wall can take the pull from the bars of one that it carries."""

from __future__ import annotations

from typing import TYPE_CHECKING

from calcgen.model.member_loads import SLACK

if TYPE_CHECKING:
    from calcgen.kinds.wall.element import WallElement

_AT_AN_END = 600.0  # mm of the lower wall whose spare bars may lap with the extra bars at an end of the upper


def review_anchorage(upper: WallElement, lower: WallElement) -> None:
    needed, given = (each.keys.vertical_bars(each.material) for each in (upper, lower))
    length = upper.keys.length.value
    at_ends = (given.along - needed.along) * min(length / 4, _AT_AN_END)
    at_ends += given.at_ends if length > lower.keys.length.value - SLACK else 0.0
    if given.along >= needed.along * (1 - 1e-9) and at_ends >= needed.at_ends * (1 - 1e-9):
        return
    for loading in upper.loadings():
        base = loading.levels["base"]
        if not loading.for_stability and (base.n_least.value < 0 or base.M > base.N * upper.design.L / 6):
            lower.sheet.gap(
                f"The bars of {upper.name} pull on this wall under {loading.name}, and its own vertical bars do not "
                "match them. Give it at least the same."
            )
            return

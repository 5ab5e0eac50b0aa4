"""Spares the work that WeasyPrint repeats for every box, mostly by doing it once for a style."""

from collections.abc import Iterator
from functools import lru_cache
from operator import itemgetter
from types import SimpleNamespace
from typing import Any

from _weasyprint.formatting_structure.boxes import Box, LineBox
from _weasyprint.layout.absolute import AbsolutePlaceholder
from _weasyprint.layout.float import avoid_collisions
from _weasyprint.layout.percent import resolve_percentages

from calcgen.report.pdf.shortcuts import replace
from calcgen.report.pdf.shortcuts.styles import remember

_SIDES = ("top", "right", "bottom", "left")
_BORDERS = [f"border_{side}_width" for side in _SIDES]
_LENGTHS = [
    *(f"{kind}_{side}" for kind in ("margin", "padding") for side in _SIDES),
    *(f"{limit}{axis}" for limit in ("", "min_", "max_") for axis in ("width", "height")),
]
_SIZES = [*_LENGTHS, *_BORDERS, "box_sizing"]
_sizes_of = itemgetter(*_SIZES)
_is_in_normal_flow = Box.is_in_normal_flow


def is_in_flow(style: Any) -> bool:
    return bool(style["float"] == "none" and style["position"] in ("static", "relative"))


def fixed_sizes(style: Any) -> dict[str, Any] | None:
    """The margins, borders, padding and sizes of a box, where they owe nothing to what holds it."""
    return _fixed_sizes(*_sizes_of(style))


@lru_cache(maxsize=1024)
def _fixed_sizes(*values: Any) -> dict[str, Any] | None:
    style = dict(zip(_SIZES, values, strict=True), border_collapse="separate")
    if not all(style[name] == "auto" or getattr(style[name], "unit", None) == "px" for name in _LENGTHS):
        return None
    resolve_percentages(probe := SimpleNamespace(style=style), (0, 0))
    del probe.style
    return vars(probe)


def _resolve(box: Any, containing_block: Any) -> None:
    style = box.style
    if (sizes := style.fixed_sizes) is None or type(box) is AbsolutePlaceholder:
        resolve_percentages(box, containing_block)
    elif style["border_collapse"] == "collapse" and any(
        getattr(box, name, sizes[name]) != sizes[name] for name in _BORDERS
    ):
        resolve_percentages(box, containing_block)  # its table has given it other borders
    else:
        box.__dict__.update(sizes)


def _copy(box: Any) -> Any:
    copy = object.__new__(type(box))
    copy.__dict__ = box.__dict__.copy()
    return copy


def _descendants(box: Any, placeholders: bool = False) -> Iterator[Any]:
    """With no generator for each level to pass every box up through."""
    waiting = [box]
    while waiting:
        box = waiting.pop()
        if placeholders and type(box) is AbsolutePlaceholder:
            box = box._box
        yield box
        if isinstance(box, Box):
            waiting += box.children[::-1]


def _room_for(context: Any, box: Any, holder: Any, outer: bool = True) -> Any:
    """A line has all the width of what holds it, where nothing floats."""
    if type(box) is not LineBox or outer or context.excluded_shapes or holder.style["direction"] != "ltr":
        return avoid_collisions(context, box, holder, outer)
    edge = holder.content_box_x()
    left, right = edge + box.margin_left, edge + holder.width - box.margin_right
    return left - box.margin_left, box.border_box_y() - box.margin_top, right - left


def install() -> None:
    remember(is_in_flow)
    remember(fixed_sizes)
    Box.is_in_normal_flow = lambda box: box.style.is_in_flow or _is_in_normal_flow(box)
    Box.copy = _copy
    Box.descendants = _descendants
    replace(avoid_collisions, _room_for)
    replace(resolve_percentages, _resolve)

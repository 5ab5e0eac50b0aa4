"""Recorded values and lists of names, as the page of changes prints them."""

import re
from collections.abc import Sequence
from typing import Any

from calcgen.record.content import leaves

_WORKED_OUT = re.compile(r"^-?\d{1,5}\.\d{5,}(?=( \S+)?$)")  # a formula's result, which a record keeps to nine figures
_QUANTITY = re.compile(r"(-?[\d.]+(?:e[+-]\d+)?)( [^\s\d]+)?")
_LONGEST_TEXT = 120
_LONGEST_UNQUOTED = 30
_TRUTHS = {"true": "yes", "false": "no"}


def from_to(old: Any, new: Any, full: bool) -> str:
    """Such as "1.2 → 3.4 kPa"."""
    before, after = texts(old, new, full, "not given")
    first, second = _QUANTITY.fullmatch(before), _QUANTITY.fullmatch(after)
    if first and second and first[2] == second[2]:
        before = first[1]
    elif max(len(before), len(after)) > _LONGEST_UNQUOTED:
        before, after = (text if side is None else f"“{text}”" for side, text in ((old, before), (new, after)))
    return f"{before} → {after}"


def texts(old: Any, new: Any, full: bool, absent: str) -> tuple[str, str]:
    before, after = (absent if side is None else _text(side) for side in (old, new))
    shorter = [_WORKED_OUT.sub(lambda found: f"{float(found[0]):.5g}", text) for text in (before, after)]
    if not full and shorter[0] != shorter[1]:
        before, after = shorter
    if full or max(len(before), len(after)) <= _LONGEST_TEXT:
        return before, after
    pairs = enumerate(zip(before, after, strict=False))
    shared = next((at for at, (a, b) in pairs if a != b), min(len(before), len(after)))
    start = max(0, shared - 30)  # long texts are cut to where they part
    end = start + _LONGEST_TEXT
    before, after = (("…" if start else "") + t[start:end] + ("…" if t[end:] else "") for t in (before, after))
    return before, after


def _text(value: Any) -> str:
    if isinstance(value, dict):
        return ", ".join(_text(leaf) for _, leaf in leaves(value))
    text = " ".join(str(value).split())
    return _TRUTHS.get(text, text) or "none"


def listed(names: Sequence[str], most: int | None) -> str:
    if most is not None and len(names) > most:
        return f"{', '.join(names[:most])} and {len(names) - most} more"
    return " and ".join(filter(None, (", ".join(names[:-1]), *names[-1:])))

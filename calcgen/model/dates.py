"""Reads a date in the usual spellings, and refuses one that could be two dates."""

import datetime
import re

from calcgen.errors import quoted

_MONTHS = "january february march april may june july august september october november december"


def parse_date(typed: object) -> datetime.date:
    text = re.sub(r"[T ]\d\d?:\d\d.*$", "", typed.strip()) if isinstance(typed, str) and len(typed) < 60 else ""
    if re.fullmatch(r"[0-9]{8}", text):
        text = f"{text[:4]}-{text[4:6]}-{text[6:]}"
    parts = re.findall(r"[0-9]+|[^\W\d]+", re.sub(r"(?<=\d)(st|nd|rd|th)\b", "", text.lower()))
    dates = sorted({date for order in _orders(parts) if (date := _date(*order))})
    if len(dates) > 1:
        raise ValueError(f"{quoted(typed)} could be {dates[0]} or {dates[1]}; write one of those")
    if not dates:
        raise ValueError(f"{quoted(typed)} is not a date with a four-digit year; write it like 2026-03-02")
    return dates[0]


def _orders(parts: list[str]) -> list[tuple[str, str, str]]:
    """Each way to take the parts as year, month and day."""
    if len(parts) != 3:
        return []
    first, second, third = parts
    return [(first, second, third), (third, second, first), (third, first, second)]


def _date(year: str, month: str, day: str) -> datetime.date | None:
    named = [number for number, name in enumerate(_MONTHS.split(), 1) if len(month) >= 3 and name.startswith(month)]
    try:
        return (
            datetime.date(int(year), named[0] if named else int(month), int(day)) if 1900 <= int(year) < 2200 else None
        )
    except (ValueError, OverflowError):
        return None

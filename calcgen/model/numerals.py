"""Reads a number as people type it, and refuses one that could be two numbers."""

import math
import re

from calcgen.errors import quoted

_DASHES = str.maketrans("−–—‐‑", "-----")
_LONGEST = 200
_USUAL = re.compile(r"(-?[0-9]{1,9}(?:\.[0-9]{1,17})?)(?: ([A-Za-z/]+))?")  # a short cut, for speed
_NUMERAL = re.compile(r"([+-]?) ?([0-9.,]+(?:[ '’][0-9][0-9.,]*)*)(?:[eE]([+-]?[0-9]{1,4}))?")
_PLAIN = re.compile(r"[0-9]+\.?[0-9]*|\.[0-9]+")
_DECIMAL_COMMA = re.compile(r"[0-9]*,[0-9]+")
_AMBIGUOUS_COMMA = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")
_GROUPED = (
    (re.compile(r"([1-9][0-9]{0,2}(?:[ '’][0-9]{3})+)(?:[.,]([0-9]+))?")),
    (re.compile(r"([1-9][0-9]{0,2}(?:,[0-9]{3})+)(?:\.([0-9]+))?")),
    (re.compile(r"([1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3})(?:\.([0-9]+))?")),  # lakh and crore
    (re.compile(r"([1-9][0-9]{0,2}(?:\.[0-9]{3})+)(?:,([0-9]+))?")),
)


def tidy(text: str) -> str:
    """With one kind of space and one kind of dash."""
    return " ".join(text.translate(_DASHES).split())


def split_number(text: str) -> tuple[float, str]:
    """The number that `text` starts with, and the rest. Raises ValueError with a message for the user."""
    if len(text) > _LONGEST:
        raise ValueError(f"{quoted(text)} is too long to be a value; write a number and its unit")
    if usual := _USUAL.fullmatch(text):
        return float(usual[1]), usual[2] or ""
    text = tidy(text)
    found = _NUMERAL.match(text)
    if not found:
        raise ValueError(f"{quoted(text)} does not start with a number; write one in digits, or start a formula with =")
    sign, digits, exponent = found.groups()
    value = float(f"{sign}{_plain_digits(digits)}e{exponent or 0}")
    if not math.isfinite(value) or abs(value) > 1e30 or (abs(value) < 1e-30 and digits.strip("0.,")):
        raise ValueError(f"{quoted(text)} is too large or too small to be a real value; check its exponent")
    return value, text[found.end() :].strip()


def _plain_digits(digits: str) -> str:
    if _PLAIN.fullmatch(digits):
        return digits
    if _AMBIGUOUS_COMMA.fullmatch(digits):
        whole, decimal = digits.replace(",", ""), float(digits.replace(",", "."))
        raise ValueError(f"the comma in {digits} could mean {whole} or {decimal:g}; write one of those")
    if _DECIMAL_COMMA.fullmatch(digits):
        return digits.replace(",", ".")
    for pattern in _GROUPED:
        if found := pattern.fullmatch(digits):
            return re.sub(r"[^0-9]", "", found[1]) + "." + (found[2] or "0")
    raise ValueError(f"{quoted(digits)} is not one number; write it like 1200 or 2.5")

"""The design codes, by the name that a project gives. Only the one that is asked for is imported."""

import re
from importlib import import_module

from calcgen.codes.shared.definition import Code

_CODES = {
    "AS 3700": "as3700:CODE",
    "AS 3700:2018": "as3700:CODE",
    "AS 3700:2011": "as3700:CODE_2011",
    "IS 456": "is456:CODE",
    "IS 456:2000": "is456:CODE",
    "EN 1996": "en1996:CODE",
}
CODE_NAMES = tuple(_CODES)


def find_code(name: str) -> Code | None:
    for known, address in _CODES.items():
        if _squeezed(known) == _squeezed(name):
            folder, attribute = address.split(":")
            code: Code = getattr(import_module(f"calcgen.codes.{folder}"), attribute)
            return code
    return None


def _squeezed(name: str) -> str:
    return re.sub(r"[\s:-]", "", name).casefold()

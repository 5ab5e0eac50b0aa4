"""A short project to start from. Each design code keeps its own, as starter.yaml in its folder."""

import datetime
import json
from importlib.resources import files
from string import Template

from calcgen.codes.registry import CODE_NAMES, find_code
from calcgen.codes.shared.definition import Code
from calcgen.errors import CalcgenError, quoted, suggest_name
from calcgen.model import limits


def code_named(typed: str) -> Code:
    """For a code that is named on the command line."""
    if code := find_code(typed):
        return code
    raise CalcgenError(f"{quoted(typed)} is not a design code; {suggest_name(typed, CODE_NAMES)}")


def starter(code: Code, name: str, today: datetime.date) -> str:
    text = files(f"calcgen.codes.{code.folder}").joinpath("starter.yaml").read_text(encoding="utf-8")
    name = "".join(filter(str.isprintable, name))[: limits.NAME_LENGTH].strip() or "New project"
    return Template(text).substitute(name=json.dumps(name, ensure_ascii=False), code=code.name, date=today)

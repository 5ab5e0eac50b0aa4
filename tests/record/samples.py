"""A small project to record, and ways to change it."""

from dataclasses import replace

from click.testing import CliRunner

import calcgen
from calcgen.api.recording import record_of
from calcgen.cli import main
from tests.support import load_text

PROJECT = """\
format: 1
project:
  name: Store
  revisions:
    - {rev: A, date: 2026-03-02, note: For approval}
code: AS 3700
materials:
  block: {unit: concrete, bedding: face shell, face_shell: 30 mm, grouted: 100 %, fuc: 15 MPa, mortar: M3}
  brick: {unit: clay, bedding: full, fuc: 20 MPa, mortar: M3}
members:
  W1:
    type: wall
    material: block
    length: 4 m
    height: 2.4 m
    thickness: 190 mm
    reinforcement: {vertical: N16 @ 400 mm, horizontal: N12 @ 400 mm}
    loads: {G: {N: 45 kN/m}, W: {V: 95 kN}}
    checks: [in_plane_shear]
  W2:
    type: wall
    material: brick
    length: 3 m
    height: 2.7 m
    thickness: 110 mm
    design_actions: {ULS: {N: 100 kN, V: 10 kN}}
    checks: [in_plane_shear]
"""
OVERLOADED = ("V: 95 kN", "V: 995 kN")
REVISED = ("code:", "    - {rev: B, date: 2026-04-01, note: Revised}\ncode:")


def edited(*edits, text=PROJECT):
    for old, new in edits:
        assert old in text
        text = text.replace(old, new, 1)
    return text


def record(*edits, text=PROJECT, program=None):
    project = load_text(edited(*edits, text=text))
    made = record_of(project, calcgen.calculate(project))
    return replace(made, program=program) if program else made


def edit_file(path, *edits):
    path.write_text(edited(*edits, text=path.read_text(encoding="utf-8")), encoding="utf-8")


def run(*arguments):
    """The command, in this process."""
    return CliRunner().invoke(main, [str(argument) for argument in arguments], catch_exceptions=False)

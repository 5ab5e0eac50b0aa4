"""A small sound project, for tests to spoil."""

PROJECT = """\
format: 1
project:
  name: Café
  job: 0412
code: AS 3700
materials:
  block: {unit: concrete, bedding: full, fuc: 15 MPa, mortar: M3, grouted: 100 %}
members:
  W1:
    type: wall
    material: block
    length: 4 m
    height: 2.7 m
    thickness: 190 mm
    checks:
      - in_plane_shear
    loads:
      G: {N: 45 kN/m}
      W: {V: 95 kN}
  B1:
    type: beam
    material: block
    width: 190 mm
    depth: 590 mm
    effective_depth: 480 mm
    reinforcement: {tension: 2 N16}
    design_actions:
      ULS1: {V: 20 kN, M: 15 kNm}
"""


def changed(*pairs):
    text = PROJECT
    for old, new in pairs:
        assert old in text
        text = text.replace(old, new, 1)
    return text


def line_of(text, words):
    return text[: text.index(words)].count("\n") + 1

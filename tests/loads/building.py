"""Small AS 3700 projects, and the loads that are worked out for them before any check runs."""

import json

from calcgen.codes.registry import find_code
from calcgen.engine.project import load_structure
from calcgen.model.actions import LEVELS
from tests.support import load_text, mistakes_of, project_text

BRICK = {"unit": "clay", "bedding": "full", "fuc": "15 MPa", "mortar": "M3"}
MATERIALS = {"brick": BRICK, "heavy": {**BRICK, "unit_weight": "20 kN/m3"}}


def wall(**keys):
    return {"type": "wall", "material": "brick", "length": "4 m", "height": "3 m", "thickness": "200 mm", **keys}


def text_of(members, code="AS 3700", **top):
    keys = {"materials": MATERIALS, **top, "members": members}
    return project_text(code, "".join(f"{key}: {json.dumps(value)}\n" for key, value in keys.items()))


def refusal(members, **top):
    return " | ".join(message for _, message in mistakes_of(text_of(members, **top)))


class Worked:
    """Values come back in each symbol's own unit."""

    def __init__(self, members, **top):
        project = load_text(text_of(members, **top))
        self.elements, self.structure = load_structure(project, find_code(project.code))
        self.analyses = self.structure.analyses

    def case(self, member, case, key):
        """At the top, middle and base."""
        levels = self.elements[member].cases[case].levels
        return [levels[at][key].magnitude if key in levels[at] else 0 for at in LEVELS if at in levels]

    def peak(self, member, case):
        """The greatest line load at each level that a local load reaches."""
        found = self.elements[member].stretches
        return [max(each.n[case].value for each in found[at] if case in each.n) if at in found else 0 for at in LEVELS]

    def step(self, member, symbol):
        return [line.magnitude for line in self.elements[member].sheet.lines if getattr(line, "name", "") == symbol][-1]

    def assumptions(self, member):
        return " ".join(each.text for each in self.elements[member].sheet.assumptions)

    def gaps(self, member):
        return " ".join(self.elements[member].sheet.gaps)

    def combinations(self, member, level="base"):
        loadings = self.elements[member].loadings()
        return {each.name: each.levels.get(level, each.levels["base"]) for each in loadings}

"""Small AS 3700 projects, and the loads that are worked out for them before any check runs."""

import json

from calcgen.codes.engine.building import load_members
from calcgen.codes.registry import find_code
from calcgen.loads.actions import Actions, ActionSymbols
from calcgen.loads.situations import combined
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
        self.project = project = load_text(text_of(members, **top))
        self.code = find_code(project.code)
        self.subjects = {
            name: self.code.members[member.type].prepare(member, project.materials[member.material], project.settings)
            for name, member in project.members.items()
        }
        self.loads, self.analyses = load_members(project, self.code, self.subjects)

    def case(self, member, case, key):
        """At each level, from the top down."""
        return [actions[key].magnitude if key in actions else 0 for actions in self.loads[member].cases[case].values()]

    def step(self, member, symbol):
        return [line.magnitude for line in self.loads[member].sheet.lines if getattr(line, "name", "") == symbol][-1]

    def assumptions(self, member):
        return " ".join(each.text for each in self.loads[member].sheet.assumptions)

    def combinations(self, member, level="base"):
        symbols, settings = ActionSymbols(self.code.notation, self.subjects[member].extent), self.project.settings
        situations = combined(self.loads[member], settings, self.code.combinations(settings), symbols)
        return {each.name: Actions(each, level, symbols) for each in situations}

"""One-member projects for the tests of the design codes, and the reference figures' comparison."""

import pytest

from calcgen.calc.lines import Rule
from tests.support import check_of, mistakes_of, project_text, results_of, row_of, step_of


def _flow(keys):
    return "{" + ", ".join(f"{key}: {value}" for key, value in keys.items() if value is not None) + "}"


class Member:
    """A member with usual keys. Calling it with design actions and other keys checks it; None removes a key."""

    def __init__(self, code, material, **keys):
        self.code, self.material, self.keys = code, material, keys

    def but(self, **keys):
        return Member(self.code, self.material, **self.keys | keys)

    def made_of(self, **keys):
        return Member(self.code, self.material | keys, **self.keys)

    def text(self, actions=None, top="", **keys):
        given = {"design_actions": f"{{A: {{{actions}}}}}"} if actions else {}
        member = _flow({"material": "m", **self.keys, **given, **keys})
        return project_text(self.code, f"{top}\nmaterials:\n  m: {_flow(self.material)}\nmembers:\n  X: {member}\n")

    def __call__(self, actions=None, **keys):
        return Checked(results_of(self.text(actions, **keys)))

    def refusal(self, actions="V: 1 kN", **keys):
        """The message of the only mistake."""
        ((_, message),) = mistakes_of(self.text(actions, **keys))
        return message


class Checked:
    def __init__(self, results):
        self.results = results
        self.member = results.members[0]
        self.json = results.to_dict()["members"][0]
        self.statuses = {check["id"]: check["status"] for check in self.json["checks"]}

    def check(self, check):
        return check_of(self.results, check)

    def capacity(self, check, combination=None):
        return row_of(self.check(check), combination)["capacity"]["value"]

    def demand(self, check, combination=None):
        return row_of(self.check(check), combination)["demand"]["value"]

    def step(self, check, symbol):
        return step_of({"steps": self.json["steps"] + self.check(check)["steps"]}, symbol)

    def result(self, check):
        return next(each for each in self.member.checks if each.id == check)

    def missed(self, check):
        """The descriptions of the rules that the governing combination misses."""
        return [line.description for line in self.result(check).working if type(line) is Rule and not line.comparison]

    def states(self, words):
        return any(words in text for text in self.json["assumptions"])

    def says(self, check, words):
        return any(words in getattr(line, "text", "") for line in self.result(check).working)


def close(value, rel=5e-4):
    """For a figure given to four digits."""
    return pytest.approx(value, rel=rel, abs=1e-9)


_BLOCK = {"unit": "concrete", "bedding": "face shell", "face_shell": "30 mm", "fuc": "15 MPa", "mortar": "M3"}
_CLAY = {"unit": "clay", "bedding": "full", "fuc": "15 MPa", "mortar": "M3"}
_SIZES = {"type": "wall", "length": "4 m", "height": "2.7 m"}
_M20 = {"fck": "20 MPa", "fy": "415 MPa"}

BRICK = Member("AS 3700", _CLAY, **_SIZES, thickness="110 mm")
HOLLOW = Member("AS 3700", _BLOCK, **_SIZES, thickness="190 mm")
GROUTED = HOLLOW.made_of(grouted="100 %", fcg="20 MPa")
REINFORCED = GROUTED.but(reinforcement="{vertical: N16 @ 400 mm, horizontal: N12 @ 400 mm}")
LINTEL = Member(
    "AS 3700", GROUTED.material, type="beam", width="190 mm", depth="590 mm", effective_depth="490 mm",
    reinforcement="{tension: 2 N16}",
)  # fmt: skip
IS_WALL = Member(
    "IS 456", _M20, type="wall", length="3 m", height="3 m", thickness="150 mm",
    reinforcement="{vertical: 10 mm @ 400 mm, horizontal: 10 mm @ 200 mm}",
)  # fmt: skip
IS_BEAM = Member(
    "IS 456", _M20, type="beam", width="200 mm", depth="600 mm", effective_depth="500 mm",
    reinforcement="{tension: 2 x 16 mm, links: 10 mm @ 200 mm}",
)  # fmt: skip

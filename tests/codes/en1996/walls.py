"""One EN 1996 wall, 3000 × 2500 × 200, in a project of its own."""

from tests.loads.building import text_of
from tests.support import check_of, member_of, mistakes_of, results_of, row_of

CLAY = {
    "unit": "clay", "group": 2, "fb": "15 MPa", "mortar": "general purpose", "fm": "2.5 MPa", "perpends": "filled",
    "gamma_M": 1.7,
}  # fmt: skip
ROUND = {**CLAY, "fk": "5 MPa", "gamma_M": 2}  # fd = 2.5 MPa


def masonry(base=CLAY, **keys):
    """A key set to None is left out."""
    return {key: value for key, value in {**base, **keys}.items() if value is not None}


def wall(actions=None, **keys):
    sizes = {"length": "3 m", "height": "2.5 m", "thickness": "200 mm"}
    return {"type": "wall", "material": "m", **sizes, **({"design_actions": {"U": actions}} if actions else {}), **keys}


def project(member, material=ROUND, others=None, **top):
    return text_of({"A": member, **(others or {})}, "EN 1996", materials={"m": material}, **top)


def calculated(member, material=ROUND, **top):
    return results_of(project(member, material, **top))


def refusal(member, material=ROUND, **top):
    return " | ".join(message for _, message in mistakes_of(project(member, material, **top)))


def checked(check, member, material=ROUND, **top):
    return check_of(calculated(member, material, **top), check)


def capacity(check, combination=None):
    return row_of(check, combination)["capacity"]["value"]


def demand(check, combination=None):
    return row_of(check, combination)["demand"]["value"]


def steps(results, member=None):
    """Every value on a member's sheets by symbol, the last where there are several."""
    found = member_of(results, member)
    return {step["symbol"]: step["value"] for part in (found, *found["checks"]) for step in part["steps"]}

"""Which wind or earthquake cases are parts of one action, from what each does over the whole project."""

from collections.abc import Iterable, Mapping
from typing import Literal, NamedTuple

from calcgen.model.combinations import REVERSIBLE
from calcgen.model.project import Settings

WindSort = Literal["shears", "face", "vertical", "alone"]
Winds = Mapping[str, WindSort]
_TRACE = 0.1  # of the greatest case's. An analysis gives every case a little of every force


class Push(NamedTuple):
    """What one case does to one wall, in N."""

    case: str
    shear: float = 0.0  # in its plane
    on_face: float = 0.0
    vertical: float = 0.0


def sort_winds(settings: Settings, pushes: Iterable[Push]) -> Winds:
    """An earthquake joins only its own vertical part, so each other one is sorted as if it loaded a face."""
    cases, storeys = settings.cases, settings.bracing.storeys.values() if settings.bracing else ()
    on_storeys = {case for storey in storeys for case in storey.loads}
    greatest = {name: Push(name) for name, case in cases.items() if case.kind in REVERSIBLE}
    for name, *forces in pushes:
        if name in greatest:
            greatest[name] = Push(name, *map(max, greatest[name][1:], map(abs, forces)))
    found: dict[str, WindSort] = {}
    for name, own in greatest.items():
        alike = [each for each in greatest.values() if cases[each.case].kind == cases[name].kind]
        shears = name in on_storeys or own.shear > _TRACE * max(each.shear for each in alike)
        shears = shears or (not own.vertical and own.shear > own.on_face)
        loads_a_face = own.on_face > _TRACE * max(each.on_face for each in alike)
        if cases[name].alone:
            found[name] = "alone"
        elif shears and cases[name].kind == "wind":
            found[name] = "shears"
        else:
            found[name] = "face" if shears or loads_a_face or not own.vertical else "vertical"
    return found

"""Loads over a span: a floor's reaction, and the shear and moment of a wall under pressure or of a beam."""

from collections import defaultdict
from collections.abc import Mapping

from calcgen.calc import Sheet, Symbol, total
from calcgen.calc.units import kN_per_m, kN_per_m3, kPa, m
from calcgen.loads.case_loads import WEIGHT_INCLUDED, CaseLoads, given_loads, tabled
from calcgen.loads.site import Effects, Site
from calcgen.model.member_loads import Floor
from calcgen.model.members import Beam, Material


def floor_reactions(sheet: Sheet, name: str, floor: Floor, side: str) -> dict[str, Symbol]:
    """The line load that a floor puts on one of its supports, by case."""
    sheet.assume("Each floor spans one way, and each of its two supports takes half of the span.")
    span = tabled(f"l_{side}", floor.span, m)
    reactions = {}
    for case, load in floor.loads.items():
        p, description = tabled(f"p_{case}", load, kPa), f"Case {case}: area load × half the span of floor {name}"
        reactions[case] = sheet.step(f"w_{case},{side}", description, p * span / 2, kN_per_m, "statics")
    return reactions


def add_pressures(site: Site) -> None:
    sheet, height = site.loads.sheet, site.extent.height
    for case, pressure in site.wall.pressures.items():
        sheet.assume("Under pressure the wall spans vertically, simply supported at its top and its base.")
        p = sheet.given(f"p_{case}", f"Case {case}: pressure on the face", pressure, kPa)
        site.effects.add(case, "V_out", p * height / 2, ("top", "base"))
        site.effects.add(case, "M_out", p * height**2 / 8, ("middle",))


def beam_loads(beam: Beam, material: Material, floors: Mapping[str, Floor]) -> CaseLoads:
    """For a beam with a span. The greatest shear and the greatest moment are taken together."""
    assert beam.span
    loads = given_loads(beam, None, "Actions given directly")
    sheet, effects = loads.sheet, Effects()
    for case, levels in loads.cases.items():
        for key, action in levels["base"].items():
            effects.add(case, key, action)
    is_simple = beam.support == "simple"
    span = sheet.given("L", "Span, simply supported" if is_simple else "Span, as a cantilever", beam.span, m)
    along: dict[str, list[Symbol]] = defaultdict(list)
    for case, load in beam.line_loads.items():
        along[case].append(sheet.given(f"w_{case}", f"Case {case}: line load", load, kN_per_m))
    for side, name in beam.floors.by_side().items() if beam.floors else ():
        for case, reaction in floor_reactions(sheet, name, floors[name], side).items():
            along[case].append(reaction)
    if beam.self_weight:
        along["G"].append(sheet.given("g_b", "Self-weight of the beam", beam.self_weight, kN_per_m))
    elif material.unit_weight:
        gamma = sheet.given("γ_b", "Unit weight of the beam", material.unit_weight, kN_per_m3)
        along["G"].append(sheet.step("g_b", "Self-weight", gamma * beam.width * beam.depth, kN_per_m, "statics"))
    else:
        sheet.assume(WEIGHT_INCLUDED)
    if loads.cases and along:
        sheet.assume("Between load cases, a positive shear or moment acts as a downward load along the beam does.")
    for case, terms in along.items():
        w = total(terms)
        effects.add(case, "V", w * span / 2 if is_simple else w * span)
        effects.add(case, "M", w * span**2 / (8 if is_simple else 2))
    effects.sum_into(loads, ("base",))
    return loads

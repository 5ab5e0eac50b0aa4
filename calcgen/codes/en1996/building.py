"""5.3 and 5.4: the lean and the sway of the whole building, and Eurocode 6's other rules for loads."""

from collections.abc import Mapping

from calcgen.calc import ONE, Expr, Sheet, Symbol, sqrt, total
from calcgen.calc.units import kN, m
from calcgen.codes.en1996 import joints
from calcgen.codes.en1996.combinations import GAMMA_G, GAMMA_Q
from calcgen.codes.en1996.settings import Bracing, Settings, Storey
from calcgen.codes.en1996.tables import SPREAD_ANGLE
from calcgen.codes.en1996.wall import Wall
from calcgen.loads.case_loads import tabled
from calcgen.loads.rules import Lean, LoadRules
from calcgen.loads.site import ALWAYS, Site
from calcgen.model import project
from calcgen.model.bracing import Direction


class Rules(LoadRules):
    spread_angle = SPREAD_ANGLE
    spread_clause = "6.1.3"

    def modulus(self, site: Site) -> Symbol:
        wall: Wall = site.subject
        return wall.masonry.E

    def floor_case(self, site: Site, case: str, side: str) -> str:
        return joints.floor_case(site, case, "top", side)

    def add_effects(self, site: Site) -> None:
        joints.add_floor_moments(site)

    def lean(self, sheet: Sheet, settings: project.Settings) -> list[Lean]:
        assert isinstance(settings, Settings) and settings.bracing
        sheet.heading("Lean of the building")
        sheet.reading("The lean acts along the axis and in the sense that is worse for each wall.", "5.3")
        h_tot = _height(sheet, settings.bracing)
        nu = sheet.step("ν", "Angle of lean, in radians", 1 / (100 * sqrt(h_tot.in_unit(m))), ONE, "5.3")
        leans = []
        for name, storey in settings.bracing.storeys.items():
            for case, weight in _weights(name, storey).items():
                whose = f"Case {case}" if case else "Every combination"
                description = f"{whose}: force of the lean on top of storey {name}"
                force = sheet.step(f"H_ν,{weight.name.removeprefix('N_')}", description, nu * weight, kN, "5.3")
                leans.append(Lean(name, case, force))
        return leans

    def sway(self, settings: project.Settings, stiffness: Mapping[Direction, Symbol]) -> Sheet | None:
        assert isinstance(settings, Settings) and settings.bracing
        if not stiffness:
            return None
        sheet, storeys = Sheet(), settings.bracing.storeys
        sheet.reading(
            "The sway test takes every vertical load at its full factor, and the stiffness of the softest storey. "
            "A wall with a given share has that share of the storey's stiffness.",
            "5.4",
        )
        h_tot = _height(sheet, settings.bracing)
        weights = (
            (GAMMA_G[0] if settings.cases[case].kind in ("permanent", "earth") else GAMMA_Q) * weight
            if case
            else weight
            for name, storey in storeys.items()
            for case, weight in _weights(name, storey).items()
        )
        N = sheet.step("N_Ed", "Design weight of the building", total(weights), kN, "5.4")
        n = sheet.step("n", "Number of storeys", len(storeys), ONE, "5.4")
        limit: Expr = 0.2 + 0.1 * n if len(storeys) < 4 else 0.6 * ONE
        for axis, EI in stiffness.items():
            sheet.lines.append(EI)
            ratio = sheet.step(f"λ_{axis}", f"Sway parameter along {axis}", h_tot * sqrt(N / EI), ONE, "5.4")
            sheet.in_range(ratio <= limit, f"The building is stiff enough along {axis} to ignore its sway", "5.4")
        return sheet


def _height(sheet: Sheet, bracing: Bracing) -> Symbol:
    if bracing.height:
        return sheet.given("h_tot", "Height of the building", bracing.height, m)
    heights = (tabled(f"h_{name}", storey.height, m) for name, storey in bracing.storeys.items())
    return sheet.step("h_tot", "Height of the building", total(heights), m, "geometry")


def _weights(name: str, storey: Storey) -> dict[str, Symbol]:
    given = {ALWAYS: storey.design_vertical_load} if storey.design_vertical_load else storey.vertical_load
    return {case: tabled(f"N_{case or 'd'},{name}", weight, kN) for case, weight in given.items()}

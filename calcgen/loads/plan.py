"""One storey's walls in plan: whether they are stable, their shear centre, and each one's share of a load."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from calcgen.calc import ONE, Expr, Number, Sheet, Symbol, Unit, greatest, total
from calcgen.calc.units import m, m4
from calcgen.loads.site import Site
from calcgen.model.bracing import ACROSS, DIRECTIONS, Direction
from calcgen.results.figures import PlanWall

MNm2 = Unit("MNm²", "MN*m**2")
_TORSIONAL = {MNm2: Unit("MNm⁴", "MN*m**4"), m4: Unit("m⁶", "m**6")}


class PlacedWall(NamedTuple):
    name: str
    along: Direction
    position: Symbol  # of its centre line, on the other axis
    k: Symbol


class Share(NamedTuple):
    """One wall's part of one load. `direct` and `torsion` have signs, and over all walls they balance the load."""

    direct: Symbol | None
    torsion: Symbol
    taken: Symbol


def stiffness(sheet: Sheet, site: Site, E: Expr | None) -> Symbol:
    """Without a modulus, the second moment alone."""
    l, t = site.extent.length, site.extent.thickness
    if E is None:
        return sheet.step(f"k_{site.name}", f"Stiffness of {site.name}", t * l**3 / 12, m4, "statics")
    return sheet.step(f"k_{site.name}", f"Stiffness of {site.name}", E * t * l**3 / 12, MNm2, "statics")


def position_of(site: Site) -> Expr:
    part = site.wall.bracing
    assert part and part.start
    return part.start.on(ACROSS[part.along])


def is_stable(sheet: Sheet, storey: str, sites: Sequence[Site]) -> bool:
    lines: dict[Direction, list[float]] = {axis: [] for axis in DIRECTIONS}
    for site in sites:
        assert site.wall.bracing
        lines[site.wall.bracing.along].append(position_of(site).value)

    def counted(name: str, description: str, count: int) -> Symbol:
        return sheet.step(name, f"Storey {storey}: {description}", Number(count, ONE), ONE, "plan")

    n_x, n_y = (counted(f"n_{axis}", f"lines of wall along {axis}", len(set(lines[axis]))) for axis in DIRECTIONS)
    crossed = sheet.require(n_x * n_y >= 1, "The walls are not all parallel", "statics")
    return crossed and sheet.require(n_x + n_y >= 3, "Their axes do not all pass through one point", "statics")


class Layout:
    """A stable storey."""

    def __init__(self, sheet: Sheet, sites: Sequence[Site], moduli: Mapping[str, Expr | None]) -> None:
        self.walls: list[PlacedWall] = []
        for site in sites:
            assert site.wall.bracing
            along = site.wall.bracing.along
            position = Symbol(f"{ACROSS[along]}_{site.name}", f"Centre line of {site.name}", position_of(site), m, "")
            self.walls.append(PlacedWall(site.name, along, position, stiffness(sheet, site, moduli[site.name])))
        unit = self.walls[0].k.unit
        self.total: dict[Direction, Symbol] = {}
        self.centre: dict[Direction, Symbol] = {}  # by the axis that it is measured on
        for axis in DIRECTIONS:
            parallel = [wall for wall in self.walls if wall.along == axis]
            k = total(wall.k for wall in parallel)
            self.total[axis] = sheet.step(f"Σk_{axis}", f"Stiffness along {axis}", k, unit, "statics")
            centre = total(wall.k * wall.position for wall in parallel) / self.total[axis]
            self.centre[ACROSS[axis]] = sheet.step(f"{ACROSS[axis]}_s", "Shear centre", centre, m, "statics")
        self.arms = {
            wall.name: Symbol(
                f"r_{wall.name}",
                f"From the shear centre to {wall.name}",
                wall.position - self.centre[ACROSS[wall.along]],
                m,
                "statics",
            )
            for wall in self.walls
        }
        sheet.lines += self.arms.values()
        J = total(wall.k * self.arms[wall.name] ** 2 for wall in self.walls)
        self.J = sheet.step("J", "Stiffness in torsion", J, _TORSIONAL[unit], "statics")

    def shares(self, label: str, along: Direction, e: Symbol) -> dict[str, Share]:
        """Of a load along an axis, at `e` from the shear centre. Torsion never relieves a wall."""
        shares = {}
        for wall in self.walls:
            twist = e * wall.k * self.arms[wall.name] / self.J
            twist = twist if wall.along == along else -twist
            torsion = Symbol(f"α_T,{label}", "Share by torsion", twist, ONE, "statics")
            direct, taken = None, abs(torsion)
            if wall.along == along:
                direct = Symbol(f"α_V,{label}", "Share by stiffness", wall.k / self.total[along], ONE, "statics")
                taken = direct + greatest(torsion, 0)
            description = "Share of the load: torsion never relieves a wall"
            shares[wall.name] = Share(direct, torsion, Symbol(f"α_{label}", description, taken, ONE, "statics"))
        return shares


def drawn(site: Site, force: str = "") -> PlanWall:
    part = site.wall.bracing
    assert part and part.start
    x, y, length = part.start.x.value, part.start.y.value, site.extent.length.value
    end = (x + length, y) if part.along == "x" else (x, y + length)
    return PlanWall(site.name, (x, y), end, site.extent.thickness.value, force)

"""One storey's walls in plan: whether they are stable, their shear centre, and each one's share of a load."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from calcgen.calc import ONE, Expr, Number, Sheet, Symbol, Unit, greatest, total
from calcgen.calc.lines import Table
from calcgen.calc.units import kN, m, m3, m4, mm
from calcgen.model.bracing import ACROSS, DIRECTIONS, Direction
from calcgen.results.figures import Plan, PlanForce, PlanWall, Point
from calcgen.structure.bracing.shares import NO_SHARE
from calcgen.structure.bracing.storeys import Train
from calcgen.structure.effects import column
from calcgen.structure.element import BracingWall

MNm2, _MN_per_m = Unit("MNm²", "MN*m**2"), Unit("MN/m", "MN/m")
_TORSIONAL = {MNm2: Unit("MNm⁴", "MN*m**4"), m4: Unit("m⁶", "m**6"), _MN_per_m: Unit("MNm", "MN*m"), mm: m3}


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


def flexural_stiffness(wall: BracingWall, E: Expr | None) -> Expr:
    """Without a modulus, the second moment alone."""
    l, _, t = wall.sizes
    return (E * t if E else t) * l**3 / 12


def _stiffness(sheet: Sheet, wall: BracingWall, E: Expr | None, h: Symbol | None) -> Symbol:
    """With `h`, of a cantilever that high which bends and shears: 1/k = h³/(3 E I) + 1.2 h/(0.4 E t l)."""
    l, _, t = wall.sizes
    if h:
        k, unit = (E * t if E else t) / (4 * (h / l) ** 3 + 3 * h / l), _MN_per_m if E else mm
    else:
        k, unit = flexural_stiffness(wall, E), MNm2 if E else m4
    return sheet.step(f"k_{wall.name}", f"Stiffness of {wall.name}", k, unit, "statics")


def position_of(wall: BracingWall) -> Expr:
    assert wall.part.start
    return wall.part.start.on(ACROSS[wall.part.along])


def reach_of(wall: BracingWall, axis: Direction) -> tuple[float, float]:
    """Where its centre line starts and ends on an axis."""
    assert wall.part.start
    start = wall.part.start.on(axis).value
    return start, start + wall.sizes.length.value * (wall.part.along == axis)


def stands_on(upper: BracingWall, lower: BracingWall) -> bool:
    """In plan, along some of its length."""
    along = upper.part.along
    if along != lower.part.along or not (upper.part.start and lower.part.start):
        return False
    (a, b), (c, d) = reach_of(upper, along), reach_of(lower, along)
    apart = abs(position_of(upper).value - position_of(lower).value)
    return min(b, d) - max(a, c) > 1 and apart < (upper.sizes.thickness.value + lower.sizes.thickness.value) / 2


def is_stable(sheet: Sheet, storey: str, walls: Sequence[BracingWall]) -> bool:
    def lines_along(axis: Direction) -> Symbol:
        count = len({round(position_of(wall).value, 3) for wall in walls if wall.part.along == axis})
        return sheet.step(f"n_{axis}", f"Storey {storey}: lines of wall along {axis}", Number(count, ONE), ONE, "plan")

    n_x, n_y = map(lines_along, DIRECTIONS)
    crossed = sheet.require(n_x * n_y >= 1, "The walls are not all parallel", "statics")
    return crossed and sheet.require(n_x + n_y >= 3, "Their axes do not all pass through one point", "statics")


class Layout:
    """A stable storey that stands alone. Without its height `h`, the walls only bend."""

    def __init__(
        self, sheet: Sheet, walls: Sequence[BracingWall], moduli: Mapping[str, Expr | None], h: Symbol | None
    ) -> None:
        self.walls: list[PlacedWall] = []
        if h:
            sheet.note("Each wall is a cantilever that bends and shears, with G = 0.4 E on t l/1.2.", "statics")
        for wall in walls:
            along = wall.part.along
            position = Symbol(f"{ACROSS[along]}_{wall.name}", f"Centre line of {wall.name}", position_of(wall), m, "")
            self.walls.append(PlacedWall(wall.name, along, position, _stiffness(sheet, wall, moduli[wall.name], h)))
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
            name: sheet.step(
                f"r_{name}", f"From the shear centre to {name}", at - self.centre[ACROSS[along]], m, "statics"
            )
            for name, along, at, _ in self.walls
        }
        for axis in DIRECTIONS:
            headings = "Wall", column("k", unit), column("r", m)
            rows = tuple((wall.name, wall.k, self.arms[wall.name]) for wall in self.walls if wall.along == axis)
            sheet.lines.append(
                Table(f"Walls along {axis}: stiffness, and distance from the shear centre", headings, rows)
            )
        J = total(wall.k * self.arms[wall.name] ** 2 for wall in self.walls)
        self.J = sheet.step("J", "Stiffness in torsion", J, _TORSIONAL[unit], "statics")

    def shares(self, label: str, along: Direction, places: Sequence[Expr]) -> dict[str, Share]:
        """Of a load along an axis, at whichever distance from the shear centre is worse for each wall."""
        return {
            wall.name: max((self._share(wall, label, along, e) for e in places), key=lambda share: share.taken.value)
            for wall in self.walls
        }

    def tables(self, along: Direction, shares: Mapping[str, Share], shears: Mapping[str, Symbol]) -> Iterator[Table]:
        """Each wall's share of the loads on one line, and its shear under each case, if it takes any."""
        headings = (
            column("α_V", ONE),
            column("α_T", ONE),
            column("α", ONE),
            *(column(f"V_{case}", kN) for case in shears),
        )
        for is_along in (True, False):
            rows = tuple(
                (name, *share, *(Symbol("V", "", share.taken * V, kN, "") for V in shears.values()))
                for name, share in shares.items()
                if bool(share.direct) == is_along and share.taken.value > NO_SHARE
            )
            caption = f"Load along {along}: shares by stiffness and by torsion, and the shear at the base"
            if rows:
                yield Table(caption if is_along else "The walls across it", ("Wall", *headings), rows)

    def _share(self, wall: PlacedWall, label: str, along: Direction, e: Expr) -> Share:
        twist = e * wall.k * self.arms[wall.name] / self.J
        torsion = Symbol(f"α_T,{label}", "Share by torsion", twist if wall.along == along else -twist, ONE, "statics")
        direct, taken = None, abs(torsion)
        if wall.along == along:
            direct = Symbol(f"α_V,{label}", "Share by stiffness", wall.k / self.total[along], ONE, "statics")
            taken = greatest(direct, abs(direct + torsion))
        description = "Share of the load: torsion never relieves a wall"
        return Share(direct, torsion, Symbol(f"α_{label}", description, taken, ONE, "statics"))


def plan_of(storey: str, walls: Sequence[BracingWall], trains: Sequence[Train], centre: Point | None) -> Plan:
    """With the line of every load that the storey takes, its own or from above."""
    drawn = []
    for wall in walls:
        (x_1, x_2), (y_1, y_2) = reach_of(wall, "x"), reach_of(wall, "y")
        drawn.append(PlanWall(wall.name, (x_1, y_1), (x_2, y_2), wall.sizes.thickness.value))
    forces = (
        PlanForce(train.case, axis, line.value)
        for train in trains
        if storey in train.resultants and not train.is_lean
        for axis, line in train.lines.items()
        if line
    )
    return Plan(storey, tuple(drawn), centre, tuple(dict.fromkeys(forces)))

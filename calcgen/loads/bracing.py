"""Shares the horizontal loads on a building among its walls, and says whether the building is stable."""

from collections.abc import Iterable, Sequence

from calcgen.calc import ONE, Expr, Sheet, Status, Symbol, greatest, least, total
from calcgen.calc.lines import Table
from calcgen.calc.numbers import format_number
from calcgen.calc.units import kN, m
from calcgen.loads.case_loads import column
from calcgen.loads.plan import Layout, MNm2, Share, drawn, is_stable, stiffness
from calcgen.loads.rules import LoadRules
from calcgen.loads.shares import Moments, Taken, add_shares
from calcgen.loads.site import Site
from calcgen.loads.storeys import Train, add_resultants, load_trains
from calcgen.model.actions import LEVELS
from calcgen.model.bracing import ACROSS, DIRECTIONS, SHEET_NAME, Direction
from calcgen.model.project import Settings
from calcgen.results.figures import Figure, Plan, PlanForce
from calcgen.results.members import CheckResult, MemberResult, Section


class Analysis:
    def __init__(self, settings: Settings, sites: Iterable[Site], rules: LoadRules) -> None:
        assert settings.bracing
        self.bracing, self.rules = settings.bracing, rules
        self.stability = Sheet()
        self.sections: list[Section] = []
        self.taken: dict[str, list[Taken]] = {}
        self.base_moments: dict[str, Moments] = {}
        self.stiffnesses: dict[Direction, list[Expr]] = {axis: [] for axis in DIRECTIONS}
        self.by_storey: dict[str, list[Site]] = {name: [] for name in self.bracing.storeys}
        for site in sites:
            if site.wall.bracing:
                self.by_storey[site.wall.bracing.storey].append(site)
        if self.bracing.stiff_floors:
            self.stability.note("A stiff floor or a ring beam joins the walls of every storey, as the project states.")
        else:
            joined = self.stability.step("n_f", "Storeys with a stiff floor or a ring beam", 0, ONE, "project")
            self.stability.require(joined >= len(self.by_storey), "Every storey has one to join its walls", "statics")

        sheet = Sheet()
        heights = {
            name: sheet.given(f"h_{name}", f"Height of storey {name}", storey.height, m)
            for name, storey in self.bracing.storeys.items()
        }
        self.trains = load_trains(sheet, self.bracing, rules.lean(sheet, settings))
        self.stability.assumptions += sheet.assumptions
        self.sections.append(Section("Horizontal loads", tuple(sheet.lines)))
        above = None
        for name in reversed(heights):
            self._storey(name, heights[name], above)
            above = name
        least_stiff = {
            axis: Symbol(f"ΣEI_{axis}", f"Least stiffness of a storey along {axis}", least(*found), MNm2, "statics")
            for axis, found in self.stiffnesses.items()
            if found
        }
        self.sway = rules.sway(settings, least_stiff) if self.stability.status is not Status.FAIL else None

    def _storey(self, name: str, height: Symbol, above: str | None) -> None:
        sheet, sites, stability = Sheet(), self.by_storey[name], self.stability
        for train in self.trains:
            add_resultants(sheet, train, name, height, above, LEVELS[1:] if sites else LEVELS[2:])
        trains = [train for train in self.trains if name in train.resultants]
        figures: Sequence[Figure] = ()
        if self.bracing.storeys[name].braced_by_others:
            stability.assume(f"Storey {name} is braced by walls that are not in this project.")
        elif not sites:
            stability.gap(f"No wall braces storey {name}. Give walls their bracing, or mark it braced_by_others.")
        elif any(site.wall.bracing and site.wall.bracing.share for site in sites):
            self._given_shares(sheet, name, sites, trains)
        elif is_stable(stability, name, sites) and (moduli := self._moduli(name, sites)):
            figures = self._shares_in_plan(sheet, name, sites, trains, Layout(sheet, sites, moduli))
        else:
            figures = (Plan(f"Storey {name}", tuple(map(drawn, sites))),)
        if sheet.lines or figures:
            self.sections.append(Section(f"Storey {name}", tuple(sheet.lines), tuple(figures)))

    def _moduli(self, storey: str, sites: Sequence[Site]) -> dict[str, Expr | None]:
        """Empty where the walls' stiffnesses cannot be compared."""
        moduli = {site.name: (site.wall.bracing and site.wall.bracing.E) or self.rules.modulus(site) for site in sites}
        if all(moduli.values()):
            return moduli
        if not any(moduli.values()) and len({site.wall.material for site in sites}) == 1:
            self.stability.assume("Walls of one material have one modulus, so their stiffness is t l³/12.")
            return moduli
        self.stability.gap(f"The walls of storey {storey} differ in modulus. Give each its E under bracing.")
        return {}

    def _given_shares(self, sheet: Sheet, storey: str, sites: Sequence[Site], trains: Sequence[Train]) -> None:
        self.stability.assume(
            f"The shares of storey {storey} are as given, torsion included, and its walls form a stable plan."
        )
        for axis in DIRECTIONS:
            shares = []
            for site in sites:
                part = site.wall.bracing
                if not (part and part.share and part.along == axis):
                    continue
                share = sheet.given(f"α_{site.name}", f"Share of {site.name}, along {axis}", part.share, ONE)
                shares.append(share)
                self.taken[site.name] = [Taken(train, share, (share,)) for train in trains if axis in train.lines]
                if not any(axis in train.lines and not train.is_lean for train in self.trains):
                    site.loads.sheet.gap(f"The wall braces along {axis}, and no load along {axis} is given.")
                if E := self.rules.modulus(site):
                    self.stiffnesses[axis].append(stiffness(sheet, site, E) / share)
            if not shares and any(axis in train.lines and not train.is_lean for train in trains):
                self.stability.gap(f"No wall of storey {storey} takes the load along {axis}. Give one a share.")
            elif not shares:
                self.stability.assume(f"Storey {storey} is braced along {axis} by walls that are not in this project.")
            elif total(shares) < 1:
                part_taken = f"{format_number(sum(share.value for share in shares) * 100)} %"
                self.stability.assume(
                    f"Along {axis} the walls here take {part_taken} of the load on storey {storey}. "
                    "Walls that are not in this project take the rest."
                )

    def _shares_in_plan(
        self, sheet: Sheet, storey: str, sites: Sequence[Site], trains: Sequence[Train], layout: Layout
    ) -> list[Figure]:
        self.stability.reading("Torsion adds to a wall's force and never relieves it.", "statics")
        for axis in DIRECTIONS:
            if layout.total[axis].unit is MNm2:
                self.stiffnesses[axis].append(layout.total[axis])
            if not any(axis in train.lines and not train.is_lean for train in self.trains):
                self.stability.assume(f"No wind or earthquake along {axis} is given, so none is checked.")
        for site in sites:
            self.taken[site.name] = []
        figures: list[Figure] = []
        known: dict[tuple[Direction, float], dict[str, Share]] = {}  # loads on one line are shared alike
        leans: dict[tuple[Symbol, ...], Symbol] = {}
        for train in trains:
            by_axis = []
            for axis, line in train.lines.items():
                assert line
                if (axis, line.value) not in known:
                    label = axis + (str(n + 1) if (n := sum(key[0] == axis for key in known)) else "")
                    description = f"From the shear centre to the load along {axis}"
                    e = sheet.step(f"e_{label}", description, line - layout.centre[ACROSS[axis]], m, "statics")
                    known[axis, line.value] = layout.shares(label, axis, e)
                by_axis.append(known[axis, line.value])
            for site in sites:
                shares = [each[site.name] for each in by_axis]
                working = [symbol for share in shares for symbol in share if symbol]
                if train.is_lean:
                    worse = greatest(*(share.taken for share in shares))
                    lean = Symbol("α_ν", "Share of the lean, along the worse axis", worse, ONE, "statics")
                    working.append(leans.setdefault(tuple(working), lean))
                self.taken[site.name].append(Taken(train, working[-1], tuple(working)))
            if train.is_lean:
                continue
            V = train.resultants[storey].V["base"]
            forces = {name: Symbol("V", "", share.taken * V, kN, "statics") for name, share in by_axis[0].items()}
            ((axis, line),) = train.lines.items()
            assert line
            caption = f"Storey {storey}, case {train.case} along {axis}: characteristic shear at the base"
            headings = ("Wall", column("α_V", ONE), column("α_T", ONE), column("α", ONE), column("V", kN))
            rows = tuple((name, *share, forces[name]) for name, share in by_axis[0].items())
            sheet.lines.append(Table(caption, headings, rows))
            walls = tuple(drawn(site, _kilonewtons(forces[site.name])) for site in sites)
            arrow = PlanForce(f"{train.case}: {_kilonewtons(V)}", axis, line.value)
            figures.append(Plan(caption, walls, (layout.centre["x"].value, layout.centre["y"].value), (arrow,)))
        return figures

    def load(self, site: Site) -> None:
        """Adds a wall's shear and moment at each level. Any wall that it carries must be loaded first."""
        assert site.wall.bracing
        sheet = site.loads.sheet
        if self.stability.status is Status.FAIL or site.name not in self.taken:
            sheet.gap(f"The wall's share of the horizontal load cannot be found: see {SHEET_NAME}.")
        elif self.sway and self.sway.status is not Status.PASS:
            sheet.gap(f"The building's sway may add to the wall's load, and is not worked out: see {SHEET_NAME}.")
        if taken := self.taken.get(site.name):
            sheet.heading(f"Share of the horizontal loads on storey {site.wall.bracing.storey}")
            sheet.note(
                f"Each shear and moment is the wall's share of the whole storey's, which is worked in {SHEET_NAME}."
            )
            above = [self.base_moments.get(upper.name, {}) for upper in site.above]
            self.base_moments[site.name] = add_shares(site, site.wall.bracing.storey, taken, above)

    def result(self) -> MemberResult:
        sheets = [("stability", "Stability", self.stability), *([("sway", "Sway", self.sway)] if self.sway else [])]
        checks = tuple(
            CheckResult(check, title, "", sheet.status, working=tuple(sheet.lines), gaps=sheet.gaps)
            for check, title, sheet in sheets
        )
        facts = ["Stiff floors share the horizontal loads among the walls of each storey."]
        if self.stability.status is Status.FAIL:
            facts = ["The building is unstable."]
        assumptions = tuple(dict.fromkeys(each for _, _, sheet in sheets for each in sheet.assumptions))
        description = "Horizontal loads and stability"
        return MemberResult(
            SHEET_NAME,
            "building",
            description,
            checks,
            facts=tuple(facts),
            sections=tuple(self.sections),
            assumptions=assumptions,
        )


def _kilonewtons(force: Symbol) -> str:
    return f"{format_number(round(force.to(kN), 6), 3)} kN"

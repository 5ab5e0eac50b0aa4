"""Turns the rows of one member into its `design_actions` and `loads`."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from calcgen.calc import Number
from calcgen.calc.units import kN, kN_per_m, kNm, kNm_per_m
from calcgen.codes.shared.definition import Code
from calcgen.errors import InputError, Mistake, Place, quoted
from calcgen.inputs.tables.case_uses import TableCase
from calcgen.inputs.tables.force_rows import BEAM_STATIONS, WALL_STATIONS, ForceRow
from calcgen.inputs.tables.ranges import Range, Stations, added, between_levels, in_the_span, mid_height, ranges_of
from calcgen.inputs.tree import Entries
from calcgen.loads.combinations import PUSHES, REVERSIBLE, Case, Combination, both_ways, generate
from calcgen.model import quantities as q
from calcgen.model.project import Settings

_PER_LENGTH = (q.LINE_LOAD, q.MOMENT_PER_LENGTH)
_OUT_OF_PLANE = ("V_out", "M_out")
_PARTNERS = {"M": "V", "M_out": "V_out"}  # a moment of 0 is kept beside its shear, as a missing one means more


class Shape(NamedTuple):
    """What is known of the member, in mm. `extent` runs from one end station to the other."""

    is_wall: bool
    length: float | None
    extent: float | None


class Loading(NamedTuple):
    """One combination or load case."""

    stations: Stations
    places: dict[str, Place]
    kind: str = ""
    permanent: Stations | None = None


@dataclass
class MemberActions:
    """Every method raises InputError."""

    rows: Sequence[ForceRow]
    shape: Shape
    dropped: set[str]  # forces that are left to others
    design_actions: dict[str, Entries] = field(default_factory=dict)
    loads: dict[str, Entries] = field(default_factory=dict)
    rules_used: set[str] = field(default_factory=set)

    def __post_init__(self) -> None:
        columns = self.rows[0].columns
        self._is_etabs = columns.layout == "ETABS"
        self._per_length = {name for name, kind in columns.kinds.items() if kind in _PER_LENGTH}
        for row in self.rows:
            if row.columns is not columns and (row.columns.layout, row.columns.kinds) != (
                columns.layout,
                columns.kinds,
            ):
                raise self._fault(row, f"has other columns here than at {self.rows[0].place}; give both the same")

    def work(self, cases: Mapping[str, TableCase], spectra: set[str], code: Code, settings: Settings) -> None:
        by_name: dict[str, list[ForceRow]] = {}
        for row in self.rows:
            by_name.setdefault(row.case.casefold(), []).append(row)
        given = {name: self._loading(rows, name in spectra) for name, rows in by_name.items()}
        permanent = self._permanent(cases, given)
        by_case: dict[str, list[Loading]] = {}
        for name, loading in given.items():
            if (case := cases[name]).is_combination:
                self._add_design_actions(case.name, loading._replace(kind=case.use, permanent=permanent))
            elif case.load_case:
                by_case.setdefault(case.load_case, []).append(loading)
        loads = {
            case: Loading(self._sum([(1, each) for each in parts]), parts[0].places) for case, parts in by_case.items()
        }
        exact = all(
            low == high for each in loads.values() for at in each.stations.values() for low, high in at.values()
        )
        stations = {station for each in loads.values() for station in each.stations}
        if exact and (self.shape.is_wall or len(stations) < 2):
            self.loads = {case: self._by_level(each, "low") for case, each in loads.items()}
        else:
            self.rules_used.add("combined")
            for name, loading in self._combined(loads, code, settings):
                self._add_design_actions(name, loading)

    def _fault(self, row: ForceRow, message: str) -> InputError:
        return InputError([Mistake(row.place, f"{row.element} {message}")])

    def _loading(self, rows: list[ForceRow], is_spectrum: bool) -> Loading:
        known = WALL_STATIONS if self.shape.is_wall else BEAM_STATIONS
        by_station: dict[str, list[ForceRow]] = {}
        for row in rows:
            if (station := known.get(row.location.casefold())) is None:
                kind = "wall" if self.shape.is_wall else "beam"
                raise self._fault(row, f"is a {kind}, which has no {quoted(row.location)}; check its type")
            by_station.setdefault(station, []).append(row)
        name = quoted(rows[0].case)
        needed = ("base",) if self.shape.is_wall else ("left", "right") if self._is_etabs else ()
        if lacking := [station for station in needed if station not in by_station]:
            raise self._fault(rows[0], f"has no row at its {lacking[0]} under {name}; export every location")
        for at in by_station.values():
            if len(steps := {row.step for row in at} & {"Max", "Min"}) == 1 and not is_spectrum:
                raise self._fault(
                    at[0], f"has a {steps.pop()} row under {name}, without its partner; export Max and Min"
                )
        stations = ranges_of(by_station, is_spectrum, self._per_length)
        if any(low != high for at in stations.values() for low, high in at.values()):
            self.rules_used.add("spectrum" if is_spectrum else "envelope")
        if self._is_etabs and by_station.keys() == {"top", "base"} and self.shape.extent:
            stations["middle"] = mid_height(stations, self.shape.extent)
            self.rules_used.add("middle")
        elif by_station.keys() == {"top", "base"}:
            stations["middle"] = between_levels(stations)
            self.rules_used.add("between")
        elif self._is_etabs and by_station.keys() == {"base"}:
            self.rules_used.add("base only")
        places = {station: by_station.get(station, rows)[0].place for station in stations}
        return Loading(stations, places)

    def _sum(self, terms: list[tuple[float, Loading]]) -> Stations:
        if not self.shape.is_wall and len({frozenset(each.stations) for _, each in terms}) > 1:
            raise self._fault(self.rows[0], "has load cases at different locations; give each case at every one")
        return added((factor, each.stations) for factor, each in terms)

    def _permanent(self, cases: Mapping[str, TableCase], given: Mapping[str, Loading]) -> Stations | None:
        names = [name for name, case in cases.items() if case.permanent]
        if not (names and self.shape.is_wall):
            return None
        if lacking := [cases[name].name for name in names if name not in given]:
            raise self._fault(self.rows[0], f"has no row under the permanent case {quoted(lacking[0])}; add it")
        return self._sum([(1, given[name]) for name in names])

    def _combined(self, loads: dict[str, Loading], code: Code, settings: Settings) -> Iterator[tuple[str, Loading]]:
        """A member's `loads` hold one value of each force, and a beam's one station, so these are combined here."""
        cases = {
            name: Case(name, case.kind, case.use, self.shape.is_wall and _has(loads[name].stations, PUSHES))
            for name, case in settings.cases.items()
            if name in loads
        }
        given = [Combination(name, factors) for name, factors in settings.combinations.items()]
        unused = set(loads)
        for combination in given or generate(code.combinations(settings), tuple(cases.values())):
            seen = []
            for name, factors in both_ways(combination, cases, lambda _: True):
                acting = {case: factor for case, factor in factors if factor and case in cases}
                stations = self._sum([(factor, loads[case]) for case, factor in acting.items()])
                if not acting or stations in seen:
                    continue
                seen.append(stations)
                unused -= acting.keys()
                kinds = {cases[case].kind for case in acting}
                kind = next((each for each in reversed(REVERSIBLE) if each in kinds), "sustained")
                if kind != "sustained" and (lasting := [case for case in acting if self._lasts(cases[case], loads)]):
                    message = f"has lasting lateral case {lasting[0]} beside envelopes or repeated rows"
                    raise self._fault(self.rows[0], f"{message}; export one row for each case and level")
                weights = [(1.0, loads[case]) for case in acting if cases[case].kind == "permanent"]
                yield name, Loading(stations, loads[next(iter(acting))].places, kind, self._sum(weights) or None)
        if unused:
            raise self._fault(self.rows[0], f"has case {min(unused)}, which is in no combination; add it to one")

    def _lasts(self, case: Case, loads: dict[str, Loading]) -> bool:
        """A design action is either sustained or not, and cannot say that part of its lateral load is."""
        return case.kind == "earth" and _has(loads[case.name].stations, _OUT_OF_PLANE)

    def _add_design_actions(self, name: str, loading: Loading) -> None:
        for suffix, entries in self._wall_actions(loading) if self.shape.is_wall else self._beam_actions(loading):
            if loading.kind != "wind":
                entries.put(loading.kind, True, entries.place)
            if self.design_actions.setdefault(name + suffix, entries) is not entries:
                raise self._fault(self.rows[0], f"has two combinations named {quoted(name + suffix)}; rename one")

    def _wall_actions(self, loading: Loading) -> Iterator[tuple[str, Entries]]:
        if any(at["N"].low != at["N"].high for at in loading.stations.values() if "N" in at):
            yield " (least N)", self._by_level(loading, "low")
            yield " (greatest N)", self._by_level(loading, "high")
        else:
            yield "", self._by_level(loading, "low")

    def _by_level(self, loading: Loading, end: str) -> Entries:
        stations, first = loading.stations, next(iter(loading.places.values()))
        names = self._names_acting(stations)
        levels = Entries(first)
        for station, forces in stations.items():
            values = {name: getattr(forces[name], end) if name == "N" else forces[name].worst for name in names}
            if self.shape.is_wall and loading.kind:
                weight = loading.permanent and loading.permanent.get(station, loading.permanent["base"]).get("N")
                if given := forces.get("N_permanent") or weight:
                    values["N_permanent"] = given.low
                elif loading.kind == "earthquake":
                    values["N_permanent"] = 0.0
            place = loading.places.get(station, first)
            levels.put(station, self._entries(values, place, "N_permanent" in forces), place)
        return levels if len(levels) > 1 else next(iter(levels.values()))

    def _beam_actions(self, loading: Loading) -> Iterator[tuple[str, Entries]]:
        stations, first = dict(loading.stations), next(iter(loading.places.values()))
        if self._is_etabs and "middle" not in stations and (peak := self._span_moment(stations)):
            none = Range(0.0, 0.0)
            stations["span"] = dict.fromkeys(stations["left"], none) | {"M": peak}
        names = self._names_acting(stations)
        for station, forces in stations.items():
            where, values = f", {station}" if station else "", {name: forces[name].worst for name in names}
            place = loading.places.get(station, first)
            if (moment := forces.get("M")) and moment.low < 0 < moment.high:
                yield f"{where} (least M)", self._entries(values | {"M": moment.low}, place)
                yield f"{where} (greatest M)", self._entries(values | {"M": moment.high}, place)
            else:
                yield where, self._entries(values, place)

    def _span_moment(self, stations: Stations) -> Range | None:
        if not self.shape.extent:
            fix = "export Spandrel Section Properties, or add span to its entry under members"
            raise self._fault(self.rows[0], f"needs its length, for the moment between its ends; {fix}")
        self.rules_used.add("span")
        return in_the_span(stations, self.shape.extent)

    def _names_acting(self, stations: Stations) -> list[str]:
        """A force that is zero throughout is left out, so that it calls for no check."""
        names = [name for name in next(iter(stations.values())) if name not in (*self.dropped, "N_permanent")]
        acting = {name for name in names if any(at[name].worst for at in stations.values())}
        always = ("N",) if self.shape.is_wall else ("V", "M")
        return [name for name in names if name in (*acting, *always) or _PARTNERS.get(name) in acting] or names[:1]

    def _entries(self, values: dict[str, float], place: Place, own_permanent: bool = False) -> Entries:
        entries = Entries(place)
        for name, value in values.items():
            per_length = (name if own_permanent else name.replace("N_permanent", "N")) in self._per_length
            if name in _OUT_OF_PLANE and not per_length:
                assert self.shape.length, "a wall with no length is refused, and a beam's weak axis is left to others"
                value, per_length = value / self.shape.length, True
                self.rules_used.add("totals")
            units = (kNm, kNm_per_m) if name[0] == "M" else (kN, kN_per_m)
            # A given value prints in full, and a change of unit would leave it nine figures long.
            entries.put(name, Number(float(f"{value:.6g}") + 0.0, units[per_length], "given"), place)
        return entries


def _has(stations: Stations, names: tuple[str, ...]) -> bool:
    return any(forces[name].worst for forces in stations.values() for name in names if name in forces)

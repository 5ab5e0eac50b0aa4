"""One bracing wall's shear and moment at each level, from its shares of the loads on its storey."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from calcgen.calc import Expr, Symbol, total
from calcgen.calc.units import kNm
from calcgen.loads.actions import M_LEAN, V_LEAN
from calcgen.loads.case_loads import case_symbol
from calcgen.loads.site import Site
from calcgen.loads.storeys import Train

Moments = dict[tuple[str, str], list[Expr]]
"""The terms of a moment, by case and key."""
_NO_SHARE = 1e-12


class Taken(NamedTuple):
    """One wall's share of one train of loads."""

    train: Train
    share: Symbol
    working: tuple[Symbol, ...]


def add_shares(site: Site, storey: str, taken: Sequence[Taken], above: Iterable[Moments]) -> Moments:
    """Returns the moments at the wall's base. `above` has those of the walls that it carries."""
    site.loads.sheet.lines += dict.fromkeys(symbol for each in taken for symbol in each.working)
    at_top: Moments = {}
    at_base: Moments = {}
    for train, share, _ in taken:
        if share.value < _NO_SHARE:
            continue
        V, M = train.resultants[storey]
        shear, moment = (V_LEAN, M_LEAN) if train.is_lean else ("V", "M")
        for key, by_level in ((shear, V), (moment, M)):
            for whole in dict.fromkeys(by_level.values()):
                levels = [level for level in by_level if by_level[level] is whole]
                term = share * whole
                if train.is_lean and train.case:  # small, and repeated for every case: the table alone shows it
                    term = Symbol(
                        case_symbol(key, train.label.removeprefix("ν,"), "" if len(levels) > 1 else levels[0]),
                        "",
                        term,
                        whole.unit,
                        "statics",
                    )
                site.effects.add(train.case, key, term, levels)
        at_base.setdefault((train.case, moment), []).append(share * M["base"])
        if "top" in M:
            at_top.setdefault((train.case, moment), []).append(share * M["top"])
    for (case, key), extra in _excess(site, at_top, above).items():
        site.effects.add(case, key, extra)
        at_base.setdefault((case, key), []).append(extra)
    return at_base


def _excess(site: Site, at_top: Moments, above: Iterable[Moments]) -> dict[tuple[str, str], Symbol]:
    """A wall takes no less moment at its top than the walls that stand on it bring."""
    brought: Moments = {}
    for moments in above:
        for action, terms in moments.items():
            brought.setdefault(action, []).extend(terms)
    excess = {}
    for (case, key), terms in brought.items():
        own = total(at_top.get((case, key), [0 * kNm]))
        if own < total(terms):
            from_above = Symbol(case_symbol(key, case, "above"), "", total(terms), kNm, "statics")
            names = " and ".join(upper.name for upper in site.above)
            description = f"Moment from {names}, beyond this wall's own share"
            name = "Δ" + case_symbol(key, case)
            excess[case, key] = site.loads.sheet.step(name, description, from_above - own, kNm, "statics")
    return excess

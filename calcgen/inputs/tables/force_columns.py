"""What the columns of a force table mean, and the unit of each."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from calcgen.calc import Unit
from calcgen.errors import InputError, quoted, suggest_name
from calcgen.inputs.tables.grid import Cell, Mistakes
from calcgen.inputs.tables.layout import Block, heading_of, is_unit
from calcgen.model import quantities as q

Kind = Literal["pier", "spandrel", "member"]
Layout = Literal["ETABS", "plain", "sizes"]

_KINDS: dict[str, Kind] = {
    "pier": "pier", "wall": "pier", "spandrel": "spandrel", "beam": "spandrel",
    "member": "member", "label": "member", "id": "member",
}  # fmt: skip
_NAMES = {
    word: name
    for name, words in {
        "storey": "story storey floor",
        "case": "outputcase loadcasecombo load case loadcase combination combo",
        "case_type": "casetype",
        "step": "steptype",
        "step_number": "stepnumber stepnum step steplabel",
        "location": "location loc level",
    }.items()
    for word in words.split()
}
_FORCE, _MOMENT, _LENGTH = (q.FORCE,), (q.MOMENT,), (q.LENGTH,)
# By heading: our name for the value, and what its unit may be.
_VALUES: dict[Layout, dict[str, tuple[str, tuple[q.Kind, ...]]]] = {
    "ETABS": {
        "P": ("N", _FORCE), "V2": ("V", _FORCE), "M3": ("M", _MOMENT),
        "V3": ("V_out", _FORCE), "M2": ("M_out", _MOMENT), "T": ("T", _MOMENT),
    },
    "plain": {
        "N": ("N", (q.FORCE, q.LINE_LOAD)), "V": ("V", _FORCE), "M": ("M", _MOMENT),
        "V_out": ("V_out", (q.LINE_LOAD, q.FORCE)), "M_out": ("M_out", (q.MOMENT_PER_LENGTH, q.MOMENT)),
        "V_vertical": ("V_vertical", _FORCE), "N_permanent": ("N_permanent", (q.FORCE, q.LINE_LOAD)),
        "T": ("T", _MOMENT),
    },
    "sizes": {
        name: (name, _LENGTH)
        for name in (
            "Width Bottom", "Width Top", "Thickness Bottom", "Thickness Top", "CG Bottom Z", "CG Top Z",
            "Length", "Depth Left", "Depth Right", "Thickness Left", "Thickness Right",
        )
    },
}  # fmt: skip
_HEADINGS = {layout: {heading_of(name).key: name for name in values} for layout, values in _VALUES.items()}
_ETABS_ALONE = _HEADINGS["ETABS"].keys() - _HEADINGS["plain"].keys()


@dataclass
class Columns:
    layout: Layout
    kind: Kind
    names: dict[str, int]
    values: dict[str, int]
    units: dict[str, Unit]
    not_read: list[str]
    absent: list[str]  # of the six that ETABS writes
    step_in_case: bool  # older versions of ETABS append Max or Min to the case's name

    @cached_property
    def kinds(self) -> dict[str, q.Kind]:
        return {name: q.parse_unit(unit.label)[1] for name, unit in self.units.items()}


def label_column(cells: list[Cell]) -> int | None:
    keys = [heading_of(cell).key for cell in cells]
    return next(keys.index(word) for word in _KINDS if word in keys) if _layout_of(set(keys)) else None


def _layout_of(keys: set[str]) -> Layout | None:
    if keys.isdisjoint(_KINDS):
        return None
    if "widthbottom" in keys or "depthleft" in keys:
        return "sizes"
    if not any(_NAMES.get(key) == "case" for key in keys):
        return None
    if keys & _ETABS_ALONE:
        return "ETABS"
    return "plain" if keys & _HEADINGS["plain"].keys() else None


def read_columns(block: Block, fallback: dict[q.Kind, Unit]) -> Columns:
    """`fallback` serves a column that states no unit. Raises InputError."""
    keys = [heading.key for heading in block.headings]
    layout = _layout_of(set(keys))
    assert layout
    label = keys[block.label]
    columns = Columns(layout, _KINDS[label], {}, {}, {}, [], [], "outputcase" not in keys and "steptype" not in keys)
    columns.step_in_case &= layout == "ETABS"
    columns.absent = [name for key, name in _HEADINGS[layout].items() if key not in keys and layout == "ETABS"]
    mistakes = Mistakes()

    def fault(message: str, row: int = block.header.number) -> None:
        mistakes.add(block.grid.mistake(row, message))

    for index, (heading, key) in enumerate(zip(block.headings, keys, strict=True)):
        if typed := _HEADINGS[layout].get(key):
            name, kinds = _VALUES[layout][typed]
            found = columns.values
            try:
                columns.units[name] = _unit(heading.unit, kinds, fallback)
            except ValueError as error:
                fault(f"{heading.name}: {error}", block.units_row)
        elif name := "label" if key == label else _NAMES.get(key, ""):
            found = columns.names
            if key == "steplabel" or (key == "level" and not {"location", "loc"}.isdisjoint(keys)):
                name = "storey" if key == "level" else "step_label"
        else:
            if problem := _unknown(columns, heading.name, heading.unit, key):
                fault(problem)
            if heading.name and layout != "sizes":
                columns.not_read.append(heading.name)
            continue
        if name in found:
            fault(f"{quoted(heading.name)} repeats the column {quoted(block.headings[found[name]].name)}; keep one")
        found[name] = index
    for name in {"P", "V2", "M3"}.intersection(columns.absent):
        fault(f"the column {name} is missing; export the table with all of its columns")
    if layout == "ETABS" and "location" not in columns.names:
        fault("the column Location is missing; export the table with all of its columns")
    if mistakes:
        raise InputError(mistakes)
    return columns


def _unknown(columns: Columns, name: str, unit: str, key: str) -> str:
    """A column that may hold an action is never passed over."""
    if columns.layout == "sizes" or (columns.layout == "ETABS" and not columns.absent):
        return ""
    looks_like_action = key[:1] in tuple("nvmpfq") and (len(key) <= 3 or key[1:].startswith(("out", "vert", "perm")))
    has_force_unit = is_unit(unit) and q.parse_unit(unit)[0].dimension.exponents[0]
    if has_force_unit or (looks_like_action and key not in ("no", "nr", "pos")):
        return f"{quoted(name)} is not a column of a force table; {suggest_name(name, _VALUES[columns.layout])}"
    return ""


def _unit(typed: str, kinds: tuple[q.Kind, ...], fallback: dict[q.Kind, Unit]) -> Unit:
    example = kinds[0].unit.label
    if not typed:
        if unit := fallback.get(kinds[0]):
            return unit
        raise ValueError(f"has no unit; add one to its header, as [{example}], or state the table's, as units: kN-m")
    unit, kind = q.parse_unit(typed)
    if kind not in kinds:
        raise ValueError(f"{quoted(typed)} is the unit of {kind.name}; write one such as {example}")
    return unit


def fallback_units(typed: str | None) -> dict[q.Kind, Unit]:
    """From a unit of moment, such as kN-m. Raises ValueError with a message for the user."""
    if not typed:
        return {}
    moment, kind = q.parse_unit(typed.replace(",", " "))
    if kind is not q.MOMENT:
        raise ValueError(f"{quoted(typed)} is not a force and a length; write both, as in kN-m or kip-ft")
    force, length = moment.label.split("·") if "·" in moment.label else moment.label.replace("N", "N ").split()
    return {q.MOMENT: moment, q.FORCE: q.parse_unit(force)[0], q.LENGTH: q.parse_unit(length)[0]}

"""Reads the rows of a force table: ETABS piers and spandrels with their sizes, or a plain table."""

import re
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from calcgen.calc import Unit
from calcgen.errors import Place, quoted
from calcgen.inputs.tables.cells import NumberStyle, text_of
from calcgen.inputs.tables.force_columns import Columns, Kind, label_column, read_columns
from calcgen.inputs.tables.grid import Mistakes, Row, refuse
from calcgen.inputs.tables.layout import Block, find_blocks
from calcgen.inputs.tables.sources import TableFile
from calcgen.model import quantities as q

_FORCE_SHEETS = ("Pier Forces", "Spandrel Forces")
_SIZE_SHEETS = ("Pier Section Properties", "Spandrel Section Properties")
WALL_STATIONS = {"top": "top", "middle": "middle", "mid": "middle", "bottom": "base", "base": "base", "": "base"}
BEAM_STATIONS = {"left": "left", "middle": "middle", "mid": "middle", "right": "right", "": ""}
_STATIONS = {"pier": WALL_STATIONS, "spandrel": BEAM_STATIONS, "member": WALL_STATIONS | BEAM_STATIONS}
_STEP_IN_CASE = re.compile(r"(.+) (max|min)", re.IGNORECASE)
_MODE_IN_CASE = re.compile(r"(?:modal|mode)(?: ?[0-9]+)?", re.IGNORECASE)
_NO_HEADER = (
    "no header row of a force table is found; it needs Pier or Spandrel, Output Case, Location, P, V2 and M3 as "
    "ETABS writes them, or else Member, Case and actions such as N [kN]"
)


class Element(NamedTuple):
    """A pier or spandrel on one storey."""

    kind: Kind
    storey: str
    label: str

    @property
    def key(self) -> tuple[str, str, str]:
        return self.kind, self.storey.casefold(), self.label.casefold()

    def __str__(self) -> str:
        return f"{self.kind} {quoted(self.label)}" + (f" on {quoted(self.storey)}" if self.storey else "")


class ForceRow(NamedTuple):
    place: Place
    element: Element
    case: str
    case_type: str
    step: str
    step_number: str
    location: str
    values: dict[str, float]  # in N and mm, compression positive
    columns: Columns

    @property
    def is_mode_shape(self) -> bool:
        """A modal history is a real load, and a buckling shape is not."""
        kind = self.case_type.casefold()
        by_type = any(word in kind for word in ("eigen", "ritz", "buckl")) or kind in ("modal", "linmodal")
        return by_type or self.step == "Mode" or (not kind and bool(_MODE_IN_CASE.fullmatch(self.case)))


class Sizes(NamedTuple):
    place: Place
    element: Element
    values: dict[str, float]  # by the member's key, in mm
    tapers: bool


@dataclass
class Forces:
    """What one file holds."""

    file: TableFile
    rows: list[ForceRow] = field(default_factory=list)
    sizes: list[Sizes] = field(default_factory=list)
    sheets: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)  # on what was not read

    @cached_property
    def design_rows(self) -> list[ForceRow]:
        return [row for row in self.rows if not row.is_mode_shape]


def read_forces(file: TableFile, sheet: str | None, fallback: dict[q.Kind, Unit]) -> Forces:
    """Raises InputError."""
    forces, mistakes, found = Forces(file), Mistakes(), False
    for grid in file.grids(sheet, (*(() if sheet else _FORCE_SHEETS), *_SIZE_SHEETS), label_column):
        passed_over: list[str] = []
        blocks = list(find_blocks(grid, label_column, mistakes, passed_over))
        if not blocks:
            mistakes.add(grid.mistake(grid.rows[0].number if grid.rows else 1, _NO_HEADER))
        for block in blocks:
            _read_block(block, read_columns(block, fallback), forces, mistakes)
            found = True
        forces.sheets += [grid.sheet] if grid.sheet else []
        forces.remarks += [f"The table {quoted(title)} is not read." for title in passed_over]
    mistakes.raise_any()
    if not (forces.rows or forces.sizes):
        refuse(file.shown, "the table has a header and no rows; export it with its results" if found else _NO_HEADER)
    forces.remarks = list(dict.fromkeys(forces.remarks))
    return forces


def _read_block(block: Block, columns: Columns, forces: Forces, mistakes: Mistakes) -> None:
    rows = block.take((*columns.names.values(), *columns.values.values()), mistakes)
    style = NumberStyle((row.at(column) for column in columns.values.values() for row in rows), block.grid.delimiter)
    factors = {name: unit.size for name, unit in columns.units.items()}
    if columns.layout == "ETABS":
        factors["N"] *= -1  # ETABS takes tension as positive, always
    required = ("label", "storey", "case", *(("location",) if columns.layout == "ETABS" else ()))
    for row in rows:
        column = 0
        try:
            names, values = {}, {}
            for name, column in columns.names.items():
                names[name] = _name(row, column, name in required)
            for name, column in columns.values.items():
                values[name] = style.number(row.at(column)) * factors[name] + 0.0
            place = Place(block.grid.file, row.number)
            element = Element(columns.kind, names.get("storey", ""), names["label"])
            if columns.layout == "sizes":
                forces.sizes.append(_sizes(place, element, values))
            else:
                column = columns.names.get("location", 0)
                forces.rows.append(_force_row(place, element, names, values, columns))
        except ValueError as error:
            mistakes.add(block.grid.mistake(row.number, f"{block.column_name(column)}: {error}"))
    if columns.not_read:
        forces.remarks.append(f"Columns that are not read: {', '.join(columns.not_read)}.")
    if columns.absent:
        forces.remarks.append(f"The {columns.kind} table has no {' or '.join(columns.absent)}, so none is checked.")


def _name(row: Row, column: int, required: bool) -> str:
    text = text_of(row.at(column))
    if required and not text:
        raise ValueError("is empty; fill it in on every row, with no merged cells")
    if len(text) > 150:
        raise ValueError("is too long for a name; write a shorter one")
    return text


def _force_row(
    place: Place, element: Element, names: dict[str, str], values: dict[str, float], columns: Columns
) -> ForceRow:
    case, location = names["case"], names.get("location", "")
    step, number = names.get("step", ""), names.get("step_number", "")
    if location.casefold() not in _STATIONS[element.kind]:
        choices = ", ".join(word for word in _STATIONS[element.kind] if word not in ("", "mid"))
        raise ValueError(f"{quoted(location)} is not a place on a {element.kind}; write one of {choices}")
    if not step and number.casefold() in ("max", "min"):
        step, number = number, ""
    if not step and columns.step_in_case and (found := _STEP_IN_CASE.fullmatch(case)):
        case, step = found.groups()
    if step.casefold() in ("max", "min", "mode"):
        step = step.capitalize()
    return ForceRow(place, element, case, names.get("case_type", ""), step, number, location, values, columns)


def _sizes(place: Place, element: Element, given: dict[str, float]) -> Sizes:
    """Where the two ends differ, the lesser."""
    pairs = {"length": ("Width Bottom", "Width Top"), "thickness": ("Thickness Bottom", "Thickness Top")}
    if element.kind == "spandrel":
        pairs = {"depth": ("Depth Left", "Depth Right"), "width": ("Thickness Left", "Thickness Right")}
        pairs["span"] = ("Length", "Length")
    ends = {key: [given[name] for name in names if name in given] for key, names in pairs.items()}
    values = {key: min(both) for key, both in ends.items() if both}
    if "CG Top Z" in given and "CG Bottom Z" in given:
        values["height"] = given["CG Top Z"] - given["CG Bottom Z"]
    tapers = any(max(both) - min(both) > 1 for both in ends.values() if both)
    return Sizes(place, element, {key: round(value, 6) for key, value in values.items()}, tapers)

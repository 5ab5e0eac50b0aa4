"""Finds the tables in a grid: each has a header row, perhaps a title above it and a row of units below."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from calcgen.inputs.tables.cells import is_numeral
from calcgen.inputs.tables.grid import MOST_TITLE_ROWS, Cell, Grid, HeaderTest, Mistakes, Row, column_letters
from calcgen.model.quantities import parse_unit

_BRACKETED = re.compile(r"([^\[(]*)[\[(]([^\[\]()]*)[\])]")
_TITLE = re.compile(r'"?TABLE ?:(.*)', re.IGNORECASE | re.DOTALL)
_NUMBER = re.compile(r"-?[0-9][0-9.,eE-]*")
_LONGEST_HEADING = 200
_NO_UNIT = ("-", "unit", "units", "unitless", "text")


class Heading(NamedTuple):
    name: str
    unit: str = ""

    @property
    def key(self) -> str:
        """Without letter case, spaces or punctuation."""
        return "".join(filter(str.isalnum, self.name.casefold()))


def is_unit(cell: Cell) -> bool:
    try:
        return isinstance(cell, str) and 0 < len(cell) < 30 and bool(parse_unit(cell))
    except ValueError:
        return False


@lru_cache(maxsize=4096)
def heading_of(cell: Cell) -> Heading:
    """`N [kN]`, `N (kN)` and `N kN` are alike."""
    text = " ".join(str(cell)[:_LONGEST_HEADING].split())
    if found := _BRACKETED.fullmatch(text):
        return Heading(found[1].strip(), found[2].strip())
    name, _, unit = text.rpartition(" ")
    # "loads G N" ends in an action, not in newtons.
    return Heading(name.rstrip(", "), unit) if name and unit not in ("N", "M") and is_unit(unit) else Heading(text)


@dataclass
class Block:
    """One table."""

    grid: Grid
    header: Row
    headings: list[Heading]
    label: int  # the column that names the member
    units_row: int
    rows: list[Row] = field(default_factory=list)

    def take(self, columns: Iterable[int], mistakes: Mistakes) -> list[Row]:
        """The rows that hold anything in these columns."""
        taken, rows, width = set(columns), [], len(self.header.cells)
        for row in self.rows:
            if self.grid.delimiter and len(row.cells) > width:
                message = f"has more cells than the header; put quotes round any that holds a {self.grid.delimiter!r}"
                mistakes.add(self.grid.mistake(row.number, f"the row {message}"))
            elif any(row.at(column) != "" for column in taken):
                self.grid.keep(row, taken)
                rows.append(row)
        return rows

    def column_name(self, column: int) -> str:
        return self.headings[column].name or f"column {column_letters(column)}"


def find_blocks(grid: Grid, find_label: HeaderTest, mistakes: Mistakes, passed_over: list[str]) -> Iterator[Block]:
    """A `TABLE:` title ends the table above it. The titles with no known header below go into `passed_over`."""
    block, title = None, ""
    above: list[Row] = []
    for row in grid.rows:
        first = next((cell for cell in row.cells if cell != ""), "")
        if isinstance(first, str) and (found := _TITLE.match(first)):
            yield from [block] if block else ()
            passed_over += [title] if title and not block else ()
            block, title, above = None, " ".join(found[1].replace('"', "").split())[:80], []
            grid.keep(row, {row.cells.index(first)})
        elif len(above) < MOST_TITLE_ROWS and _may_be_header(row) and (label := find_label(row.cells)) is not None:
            yield from [block] if block else ()
            _refuse_data_above(grid, above, row, mistakes)
            block, above = Block(grid, row, list(map(heading_of, row.cells)), label, row.number), []
            grid.keep(row)
        elif not block:
            above.append(row)
        elif block.rows or block.units_row != block.header.number or not _take_units(block, row):
            block.rows.append(row)
    yield from [block] if block else ()
    passed_over += [title] if title and not block else ()


def _may_be_header(row: Row) -> bool:
    """A quick test, which spares nearly every row of data the full one."""
    return not any(isinstance(cell, float) or _NUMBER.fullmatch(cell) for cell in reversed(row.cells))


def _refuse_data_above(grid: Grid, above: list[Row], header: Row, mistakes: Mistakes) -> None:
    """Sorting a sheet can move its header down, and the rows above it must not pass for a title."""
    width = sum(cell != "" for cell in header.cells)
    for row in above:
        if sum(cell != "" for cell in row.cells) >= max(3, width - 3) and any(map(is_numeral, row.cells)):
            message = f"data stands above the header in row {header.number}; move the header to the top"
            mistakes.add(grid.mistake(row.number, message))
            return


def _take_units(block: Block, row: Row) -> bool:
    """A row of units names no member and holds no number."""
    units = [str(cell).strip("[]() ") for cell in row.cells]
    units = ["" if unit.casefold() in _NO_UNIT else unit for unit in units]
    if any(units[block.label : block.label + 1]) or any(map(is_numeral, row.cells)):
        return False
    for column, (heading, unit) in enumerate(zip(block.headings, units, strict=False)):
        if unit and unit != heading.unit:
            # Two units that differ stay side by side, to be refused as no unit at all.
            block.headings[column] = Heading(heading.name, f"{heading.unit} or {unit}" if heading.unit else unit)
    block.units_row = row.number
    block.grid.keep(row)
    return True

"""Puts a formula at the head of a table's column, in place of the steps that worked its cells.

The head is found from the cells' own formulas, so it cannot say anything else. Whatever differs from row to row gets a
column, and a term is left out of a row where one of its columns is empty.
"""

from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain, count

from calcgen.calc import Expr, Number, Symbol, Unit, total
from calcgen.calc.expressions import Operation
from calcgen.calc.functions import PI
from calcgen.calc.lines import Line, Table

_LEVELS = ("top", "middle", "base")
_MOST_COLUMNS = 12
_MOST_TERMS = 4
_FEW_ROWS = 4
Cells = dict[int, Symbol]
_Terms = dict[Hashable, Expr]


@dataclass
class _Column:
    head: Symbol  # the other columns' formulas refer to this one, and it alone tells columns apart
    cells: Cells = field(compare=False)
    rows: set[int] = field(compare=False)  # those in which an empty cell has a meaning


@dataclass
class _Work:
    results: set[Symbol]  # the tables' own cells
    operands: set[Symbol]  # the sheet's other steps, which a further column may work
    names: set[str]  # of its steps and inputs
    explained: set[Symbol] = field(default_factory=set)


def with_formula_heads(lines: Sequence[Line]) -> list[Line]:
    """A step is worked in the table whose result it is; else the last has the first claim, as it gathers the rest."""
    tables = [line for line in lines if isinstance(line, Table)]
    results = {cell for table in tables for cell in _cells(table)}
    steps = {line for line in lines if isinstance(line, Symbol)}
    work = _Work(results, steps - results, {step.name for step in steps})
    worked: dict[int, list[Table]] = {}
    shown: set[Symbol] = set()
    for table in reversed(tables):
        own = _cells(table)
        is_repeated = own and own <= shown and all(isinstance(cell.formula, Number) for cell in own)
        worked[id(table)] = [] if is_repeated else _worked(table, work)
        shown.update(own, *map(_cells, worked[id(table)]))
    kept = (line for line in lines if not (isinstance(line, Symbol) and line in work.explained))
    return [each for line in kept for each in (worked[id(line)] if isinstance(line, Table) else [line])]


def _cells(table: Table) -> set[Symbol]:
    return {cell for row in table.rows for cell in row if isinstance(cell, Symbol)}


def _worked(table: Table, work: _Work) -> list[Table]:
    labels = [index for index, column in enumerate(table.columns) if isinstance(column, str)]
    if labels != list(range(len(labels))) or any(isinstance(c, str) for row in table.rows for c in row[len(labels) :]):
        return [table]
    results = [
        _Column(_placeholder(head.name, head.unit), cells, set(range(len(table.rows))))
        for index, head in enumerate(table.columns)
        if isinstance(head, Symbol)
        and (cells := {n: cell for n, row in enumerate(table.rows) if isinstance(cell := row[index], Symbol)})
    ]
    found: list[Table] = []
    for group in _apart(results, table) if results else ():
        columns = list(group)
        for column in group:
            _explain(column, columns, work, work.results)
        _name_apart([column.head for column in columns], [column.head for column in group], work.names)
        filled = sorted({n for column in group for n in column.cells})
        rows = [(*table.rows[n][: len(labels)], *(column.cells.get(n) for column in columns)) for n in filled]
        heads = (column.head for column in columns)
        found.append(Table("" if found else table.caption, (*table.columns[: len(labels)], *heads), _merged(rows)))
    return found or [table]


def _name_apart(heads: list[Symbol], results: list[Symbol], on_the_sheet: set[str]) -> None:
    """No column takes the name of another, or of a symbol that has one value."""
    used = (leaf for head in heads for leaf in head.formula.leaves() if isinstance(leaf, Symbol))
    taken = {leaf.name for leaf in used if leaf not in heads}
    for head in sorted(heads, key=lambda head: (head not in results, isinstance(head.formula, Number))):
        avoided, joint = taken if head in results else taken | on_the_sheet, "," if "_" in head.name else "_"
        choices = chain([head.name], (f"{head.name}{joint}{number}" for number in count()))
        head.name = next(name for name in choices if name not in avoided)
        taken.add(head.name)


def _apart(columns: list[_Column], table: Table) -> list[list[_Column]]:
    """Columns that share no load case go in separate tables, which then have few empty cells."""
    if len(table.rows) <= _FEW_ROWS:
        return [columns]
    groups: list[tuple[set[str], list[_Column]]] = []
    for column in columns:
        cases = {str(table.rows[n][0]).partition(", ")[0] for n in column.cells}
        joined = [group for group in groups if group[0] & cases]
        groups = [group for group in groups if group not in joined]
        groups.append((cases.union(*(each for each, _ in joined)), [c for _, own in joined for c in own] + [column]))
    return sorted((sorted(group, key=columns.index) for _, group in groups), key=lambda group: columns.index(group[0]))


def _merged(rows: list[tuple[str | Symbol | None, ...]]) -> tuple[tuple[str | Symbol | None, ...], ...]:
    """Levels of one case that have the same cells share a row."""
    alike: dict[Hashable, list[tuple[str | Symbol | None, ...]]] = {}
    for row in rows:
        case, _, level = str(row[0]).partition(", ")
        values = (cell.value if isinstance(cell, Symbol) else cell for cell in row[1:])
        alike.setdefault((case if level in _LEVELS else id(row), *values), []).append(row)
    return tuple(
        (", ".join([str(first[0]), *(str(row[0]).partition(", ")[2] for row in others)]), *first[1:])
        for first, *others in alike.values()
    )


def _explain(column: _Column, columns: list[_Column], work: _Work, allowed: set[Symbol]) -> None:
    if not (by_row := _fitted(column.cells, allowed - work.explained)):
        return
    slots = list(dict.fromkeys(slot for terms in sorted(by_row.values(), key=len, reverse=True) for slot in terms))
    trial = list(columns)
    terms = [_term({n: own[slot] for n, own in by_row.items() if slot in own}, column, trial) for slot in slots]
    saved = {cell for n, cell in column.cells.items() if list(by_row[n].values()) != [cell]}
    added = [each for each in trial if each not in columns]
    pays = len(added) <= len(saved) + 1 if allowed is work.results else len(saved) >= max(len(added), 2)
    if None in terms or len(trial) > _MOST_COLUMNS or not pays:
        return
    column.head.formula, columns[:] = total(term for term in terms if term), trial
    work.explained |= saved
    for operand in added:
        _explain(operand, columns, work, work.operands)


def _fitted(cells: Cells, open_to_it: set[Symbol]) -> dict[int, _Terms] | None:
    """Each cell's terms, by their shapes. A cell of another form stands whole for a term that is a lone symbol."""
    terms = {
        cell: _terms(cell.formula)
        for cell in cells.values()
        if not isinstance(cell.formula, Number) and cell in open_to_it and cell.origin == "derived"
    }
    if not any(isinstance(cell.formula, Operation) for cell in terms):
        return None
    counts = Counter(frozenset(each) for cell, each in terms.items() if isinstance(cell.formula, Operation))
    model = first = max(counts, key=lambda slots: (counts[slots], len(slots)))
    for slots in sorted(counts, key=len):
        stems = [
            {_shape(leaf) for own in terms.values() if own.keys() == each for leaf in _symbols(own)}
            for each in (slots, first)
        ]
        if slots >= model or (counts[slots] > 1 and stems[0] & stems[1]):
            model |= slots
    found = {}
    for n, cell in cells.items():
        whole = (_shape(cell), 0)
        if cell in terms and (terms[cell].keys() <= model or (isinstance(cell.formula, Symbol) and not cell.clause)):
            found[n] = terms[cell]
        elif whole in model or isinstance(cell.formula, Number):
            found[n] = {whole: cell}
        else:
            return None
    return found if len({slot for each in found.values() for slot in each}) <= _MOST_TERMS else None


def _symbols(terms: _Terms) -> list[Symbol]:
    return [leaf for term in terms.values() for leaf in term.leaves() if isinstance(leaf, Symbol)]


def _terms(formula: Expr) -> _Terms:
    seen: Counter[Hashable] = Counter()
    found: _Terms = {}
    for term in _summands(formula):
        found[(shape := _shape(term)), seen[shape]] = term
        seen[shape] += 1
    return found


def _summands(expr: Expr) -> Iterator[Expr]:
    if isinstance(expr, Operation) and expr.operator == "+":
        for operand in expr.operands:
            yield from _summands(operand)
    else:
        yield expr


def _shape(expr: Expr, is_whole: bool = True) -> Hashable:
    if isinstance(expr, Operation):
        return expr.operator, *(_shape(operand, False) for operand in expr.operands)
    if isinstance(expr, Symbol):
        return expr.name.partition("_")[0] if is_whole else expr.dimension
    return expr.value, expr.dimension


def _term(by_row: dict[int, Expr], result: _Column, columns: list[_Column]) -> Expr | None:
    """One term for every row, with a column for each symbol that differs. None where no column can show its absence."""
    leaves = {n: [leaf for leaf in term.leaves() if isinstance(leaf, Symbol)] for n, term in by_row.items()}
    places = [dict(zip(leaves, found, strict=True)) for found in zip(*leaves.values(), strict=True)]
    differs = [len({(cell.name, cell.value) for cell in cells.values()}) > 1 for cells in places]
    if len(by_row) < len(result.cells) and not any(differs):
        if not (choices := [index for index, cells in enumerate(places) if PI not in cells.values()]):
            return None
        differs[choices[0]] = True
    heads = iter(
        [
            _operand(cells, result, columns) if is_column else next(iter(cells.values()))
            for cells, is_column in zip(places, differs, strict=True)
        ]
    )

    def general(expr: Expr) -> Expr:
        if isinstance(expr, Operation):
            return Operation(expr.operator, tuple(map(general, expr.operands)), expr.value, expr.dimension)
        return next(heads) if isinstance(expr, Symbol) else expr

    return general(next(iter(by_row.values())))


def _operand(cells: Cells, result: _Column, columns: list[_Column]) -> Symbol:
    """The head of a column with these cells: one that is there, or else a new one before the result's."""
    rows, names = set(result.cells), [cell.name.partition("_") for cell in cells.values()]
    stems = [stem for stem, _, _ in names]
    for column in columns:
        shared, is_worked = rows & column.rows, isinstance(column.head.formula, Operation)
        is_like = column.head.name.partition("_")[0] in stems and (shared == rows or not is_worked)
        if column != result and is_like and all(_is_same(column.cells.get(n), cells.get(n)) for n in shared):
            columns[columns.index(column)] = _Column(column.head, cells | column.cells, rows | column.rows)
            return column.head
    stem = max(stems, key=len)
    common = [part for part in names[0][2].split(",") if all(part in each[2].split(",") for each in names)]
    head = _placeholder(f"{stem}_{','.join(common)}".rstrip("_"), next(iter(cells.values())).unit)
    columns.insert(columns.index(result), _Column(head, cells, rows))
    return head


def _is_same(a: Symbol | None, b: Symbol | None) -> bool:
    return a is b or bool(a and b and (a.name, a.value) == (b.name, b.value))


def _placeholder(name: str, unit: Unit) -> Symbol:
    return Symbol(name, "", Number(0, unit), unit, "")

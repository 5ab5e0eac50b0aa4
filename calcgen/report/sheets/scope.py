"""Prints one sheet's lines so that no step comes twice, and every symbol is given, worked or cited before its use."""

from collections import Counter
from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence

from calcgen.calc import Comparison, Expr, Number, Symbol
from calcgen.calc.expressions import Operation
from calcgen.calc.functions import PI
from calcgen.calc.lines import Condition, Heading, Line, Rule, Table, Verdict
from calcgen.calc.printing import is_exact
from calcgen.report.sheets.identity import Identities, Key
from calcgen.report.sheets.lines import Printed, Rules, Source, Value, Values


class Scope:
    def __init__(self, key: Identities, elsewhere: Mapping[Key, Source], inputs_there: Collection[Key] = ()) -> None:
        """`inputs_there` are printed with the working `elsewhere`, and here only where a line uses them."""
        self.key, self.elsewhere, self.inputs_there = key, elsewhere, inputs_there
        self.sources: dict[Source, None] = {}  # of what the last run left out
        self._bound: dict[str, Key] = {}  # what each name stands for now
        self._seen: set[Key] = set()
        self._printed: set[Hashable] = set()
        self._cells: set[Key] = set()
        self._waiting: set[Key] = set()
        self._in_verdicts: set[Key] = set()
        self._lines: list[Printed] = []
        self._values: Values | None = None
        self._used: set[str] = set()  # names that cannot join `_values`, as lines since then have used them

    def put_off(self, constants: Iterable[Symbol]) -> None:
        """These are printed with the first line that uses them."""
        self.inputs_there = {*self.inputs_there, *map(self.key, constants)}

    def run(self, lines: Sequence[Line]) -> list[Printed]:
        self._in_verdicts = {self.key(line.demand) for line in lines if isinstance(line, Verdict)}
        self._lines, self.sources = [], {}
        self._start_values()
        for line in lines:
            self._take(line)
        return [line for line in self._lines if not isinstance(line, Values) or line.items]

    def start_afresh(self, inputs: Iterable[Symbol]) -> None:
        """For a part that is read on its own, and cites these inputs where it uses them."""
        self._bound = {}
        self._waiting.update(map(self.key, inputs))

    def _take(self, line: Line) -> None:
        if isinstance(line, Symbol):
            self._step(line)
        elif isinstance(line, Rule | Condition):
            self._comparison(line)
        elif isinstance(line, Table):
            self._table(line)
        else:
            if isinstance(line, Verdict) and (source := self.elsewhere.get(self.key(line.capacity))):
                line = line._replace(remark=" · ".join(filter(None, (line.remark, f"capacity from {source.label}"))))
            self._lines.append(line)
            if isinstance(line, Heading):
                self._start_values()

    def _step(self, step: Symbol) -> None:
        key = self.key(step)
        if source := self.elsewhere.get(key):
            self.sources[source] = None
        elif key in self.inputs_there:
            self._waiting.add(key)
        elif key not in self._seen:
            formula = step.formula if is_plain(step) else self._printable(step.formula)
            is_cell = isinstance(step.formula, Symbol) and self.key(step.formula) in self._cells
            if is_plain(step) or ((is_cell or isinstance(formula, Number)) and key not in self._in_verdicts):
                self._cite(Value(step, True))
            elif is_cell or isinstance(formula, Number):  # only another name for it, which its verdict prints
                self._waiting.add(key)
            elif (looks := _looks(step, formula)) in self._printed:  # as for a second bearing of one size
                self._seen.add(key)
            else:
                self._printed.add(looks)
                self._lines.append(Symbol(step.name, step.description, formula, step.unit, step.clause, step.origin))
                self._bind(step)
                self._used.add(step.name)

    def _comparison(self, line: Rule | Condition) -> None:
        key, compared = self.key(line), line.comparison
        is_met = isinstance(line, Condition) or line.comparison.holds
        if source := self.elsewhere.get(key):
            self.sources[source] = None
            return
        if is_met and key in self._seen and isinstance(line, Rule):
            return
        self._seen.add(key)
        left, right = self._resolved(compared.left), self._resolved(compared.right)
        line = line._replace(comparison=Comparison(left, compared.relation, right))
        if not is_met:
            self._lines.append(line)
        elif isinstance(last := self._lines[-1], Rules) and last.items[-1].clause == line.clause:
            last.items.append(line)
        else:
            self._lines.append(Rules([line]))

    def _table(self, table: Table) -> None:
        """A cell is known by its column's name and its row's, as a_B1 is."""
        own = {column for column in table.columns if isinstance(column, Symbol)}
        columns = tuple(
            Symbol(each.name, each.description, self._resolved(each.formula, own), each.unit, each.clause)
            if isinstance(each, Symbol)
            else each
            for each in table.columns
        )
        self._lines.append(table._replace(columns=columns))
        labels = Counter(row[0] for row in table.rows)
        for label, *cells in (row for row in table.rows if labels[row[0]] == 1):
            for column, cell in zip(table.columns[1:], cells, strict=True):
                if isinstance(cell, Symbol) and isinstance(column, Symbol) and cell.name in _cell_names(column, label):
                    self._bind(cell)
                    self._cells.add(self.key(cell))

    def _printable(self, formula: Expr) -> Expr:
        """One that is mostly numbers is all numbers, so that it is not printed twice."""
        symbols = [leaf for leaf in formula.leaves() if isinstance(leaf, Symbol) and leaf is not PI]
        unnamed = sum(not self._can_name(symbol) for symbol in symbols)
        return _in_numbers(formula) if unnamed * 2 >= len(symbols) else self._resolved(formula)

    def _can_name(self, symbol: Symbol) -> bool:
        return (key := self.key(symbol)) in self._seen or key in self._waiting or key in self.elsewhere

    def _resolved(self, expr: Expr, own: Collection[Symbol] = ()) -> Expr:
        """With a number in place of each symbol that the sheet cannot name: a table's cell, or another member's."""
        if isinstance(expr, Operation):
            operands = tuple([self._resolved(each, own) for each in expr.operands])
            return Operation(expr.operator, operands, expr.value, expr.dimension)
        if not isinstance(expr, Symbol) or expr is PI or expr in own:
            return expr
        key = self.key(expr)
        if self._bound.get(expr.name) != key:
            if not self._can_name(expr):
                return _in_numbers(expr)
            self._cite(Value(expr, key in self._waiting and key not in self._seen, self.elsewhere.get(key)))
        self._used.add(expr.name)
        return expr

    def _cite(self, value: Value) -> None:
        if value.symbol.name in self._used:
            self._start_values()
        assert self._values
        self._values.items.append(value)
        self._used.add(value.symbol.name)
        self._bind(value.symbol)

    def _bind(self, symbol: Symbol) -> None:
        self._bound[symbol.name] = key = self.key(symbol)
        self._seen.add(key)

    def _start_values(self) -> None:
        self._values, self._used = Values([]), set()
        self._lines.append(self._values)


def is_plain(symbol: Symbol) -> bool:
    """A value with no working of its own on a sheet."""
    return isinstance(symbol.formula, Number) or symbol.origin == "named"


def _looks(step: Symbol, formula: Expr) -> Hashable:
    return step.name, step.value, *((getattr(leaf, "name", ""), leaf.value) for leaf in formula.leaves())


def _in_numbers(expr: Expr) -> Expr:
    if isinstance(expr, Operation):
        return Operation(expr.operator, tuple(map(_in_numbers, expr.operands)), expr.value, expr.dimension)
    if isinstance(expr, Symbol) and expr is not PI:
        return Number(expr.value, expr.unit, "given" if is_exact(expr) else "derived")
    return expr


def _cell_names(column: Symbol, label: object) -> tuple[str, str]:
    return f"{column.name}_{label}", f"{column.name},{label}"

"""Finds the symbols that lines of working refer to, so that none is used without being shown."""

from collections.abc import Callable, Iterable

from calcgen.calc.expressions import Expr, Operation, Symbol
from calcgen.calc.functions import PI
from calcgen.calc.lines import Condition, Line, Rule, Verdict


def symbols_used(line: Line) -> list[Symbol]:
    parts: tuple[Expr, ...] = ()
    if isinstance(line, Symbol):
        parts = (line.formula,)
    elif isinstance(line, Condition | Rule):
        parts = (line.comparison.left, line.comparison.right)
    elif isinstance(line, Verdict):
        parts = (line.demand, line.capacity)
    found, waiting = [], list(reversed(parts))
    while waiting:
        if type(part := waiting.pop()) is Operation:
            waiting += reversed(part.operands)
        elif type(part) is Symbol and part is not PI:
            found.append(part)
    return found


def with_references(lines: Iterable[Line], shown_elsewhere: Callable[[Symbol], bool]) -> list[Line]:
    """The lines, with every symbol that they use but do not hold put in before its first use."""
    result: list[Line] = []
    seen: set[Symbol] = set()

    def add(line: Line) -> None:
        if isinstance(line, Symbol):
            if line in seen:
                return
            seen.add(line)
        for symbol in symbols_used(line):
            if symbol not in seen and not shown_elsewhere(symbol):
                add(symbol)
        result.append(line)

    for line in lines:
        add(line)
    return result

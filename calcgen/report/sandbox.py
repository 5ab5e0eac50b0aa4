"""The sandbox in which a project's own templates run."""

from typing import Any

from jinja2.exceptions import SecurityError
from jinja2.runtime import Context
from jinja2.sandbox import ImmutableSandboxedEnvironment

from calcgen.calc.dimensions import Dimension

_LONGEST_REPEAT = 100_000


class Sandbox(ImmutableSandboxedEnvironment):
    intercepted_binops = frozenset({"*", "**"})

    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        # A dimension leads to Pint, which can read files.
        return not isinstance(obj, Dimension) and super().is_safe_attribute(obj, attr, value)

    def call_binop(self, context: Context, operator: str, left: Any, right: Any) -> Any:
        sizes = [len(side) if hasattr(side, "__len__") else abs(side) for side in (left, right)]
        repeats = hasattr(left, "__len__") or hasattr(right, "__len__")
        if (operator == "**" and (sizes[1] > 100 or sizes[0] > 1e100)) or (
            repeats and sizes[0] * sizes[1] > _LONGEST_REPEAT
        ):
            raise SecurityError(f"the result of {operator} is too large")
        return super().call_binop(context, operator, left, right)

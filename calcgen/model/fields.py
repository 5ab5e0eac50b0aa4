"""The types of the project file's values. A quantity becomes an expression, ready to go on a sheet."""

import datetime
import math
from typing import Annotated, Any, TypeVar, get_args

from pydantic import PlainSerializer, PlainValidator, StringConstraints, ValidationInfo, WithJsonSchema
from pydantic_core import core_schema

from calcgen.calc import Expr, Number
from calcgen.calc.numbers import GIVEN_DIGITS, format_number
from calcgen.errors import quoted, suggest_name
from calcgen.model import quantities as q
from calcgen.model.base import SourceFile, folded
from calcgen.model.dates import parse_date
from calcgen.model.quantities import Kind, parse_quantity, parse_unit

_SLIPS = {q.LENGTH: ("mm", "m"), q.STRESS: ("MPa", "kPa", "GPa"), q.FORCE: ("kN", "N"), q.MOMENT: ("kNm", "Nmm")}


class Measure:
    """Marks a field as a quantity of one kind, within the range that is believable for it.

    `Annotated[Expr, Measure("40 mm", "2 m")]` takes its kind from its limits. `also` admits a second kind, unlimited.
    """

    def __init__(self, low: str, high: str, also: Kind | None = None) -> None:
        (self.low, self.kind), (self.high, _) = parse_quantity(low), parse_quantity(high)
        self.kinds = (self.kind, also) if also else (self.kind,)
        self.range = f"{low} to {high}"

    def read(self, typed: object, info: core_schema.ValidationInfo) -> Expr:
        try:
            return self._checked(typed)
        except ValueError:
            if info.context and info.context.lenient:
                return Number(math.nan, self.low.unit)
            raise

    def _checked(self, typed: object) -> Expr:
        if isinstance(typed, Number):  # from a table, whose reader knows the unit
            value, kind = typed, parse_unit(typed.unit.label)[1]
        elif isinstance(typed, str) and typed.strip():
            value, kind = parse_quantity(typed)
        else:
            raise ValueError(f"needs a value; write {self._wanted()}")
        if kind not in self.kinds:
            fault = "has no unit" if kind is q.NUMBER else f"is {kind.name}"
            raise ValueError(f"{quoted(self._text(typed))} {fault}; write {self._wanted()}")
        if kind is self.kind and not self.low.value <= value.value <= self.high.value:
            raise ValueError(self._implausible(self._text(typed), value))
        return value

    def _text(self, typed: object) -> str:
        return f"{typed.to(typed.unit):g} {typed.unit.label}" if isinstance(typed, Number) else str(typed)

    def _wanted(self) -> str:
        units = [self.high.unit, *(kind.unit for kind in self.kinds[1:])]
        return " or ".join(
            f"{kind.name} with its unit, such as {unit.label}" if unit.label else kind.name
            for kind, unit in zip(self.kinds, units, strict=True)
        )

    def _implausible(self, typed: str, value: Number) -> str:
        if value.value < 0 <= self.low.value:
            return f"{quoted(typed)} is negative; write a value from {self.range}"
        magnitude = value.to(value.unit)
        guesses = [(magnitude, parse_unit(label)[0]) for label in _SLIPS.get(self.kind, ())]
        for number, unit in (*guesses, (magnitude * 1000, value.unit)):
            if value.value and self.low.value <= number * unit.size <= self.high.value:
                meant = f"{format_number(number, GIVEN_DIGITS)} {unit.label}".strip()
                return f"{quoted(typed)} is outside {self.range}, likely a slip of unit; did you mean {meant}?"
        return f"{quoted(typed)} is not believable here; check its unit, and write a value from {self.range}"

    def canonical(self, value: Expr) -> str:
        """One spelling for a value, whatever unit it was typed in."""
        unit = self.high.unit if value.dimension is self.high.dimension else self.kinds[-1].unit
        return f"{value.to(unit):.{GIVEN_DIGITS}g} {unit.label}".strip()

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        as_text = core_schema.plain_serializer_function_ser_schema(self.canonical)
        return core_schema.with_info_plain_validator_function(self.read, serialization=as_text)

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        return {"type": ["string", "number"] if self.kind is q.NUMBER else "string", "x-quantity": self._wanted()}


def default(text: str) -> Number:
    """A field's default, which a sheet marks as one."""
    value, _ = parse_quantity(text)
    return Number(value.value, value.unit, "default")


class _AnyCase:
    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        options = {folded(option): option for option in get_args(source)}

        def match(typed: object) -> object:
            if isinstance(typed, dict | list) or folded(typed) not in options:
                advice = suggest_name(str(typed), map(str, options.values()))
                raise ValueError(f"{quoted(typed)} is not one of the choices; {advice}")
            return options[folded(typed)]

        return core_schema.no_info_before_validator_function(match, handler(source))


def _read_file(typed: object, info: ValidationInfo) -> SourceFile:
    if not isinstance(typed, str) or not info.context:
        raise ValueError("needs a file's name; write its path from the project's folder")
    file: SourceFile = info.context.read_file(typed)
    return file


_Options = TypeVar("_Options")
Choice = Annotated[_Options, _AnyCase()]
"""`Choice[Literal["full", "face shell"]]`, in any letter case."""

Text = Annotated[str, StringConstraints(strip_whitespace=True)]
Name = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=200)]
Date = Annotated[datetime.date, PlainValidator(parse_date), WithJsonSchema({"type": "string"})]
File = Annotated[
    SourceFile, PlainValidator(_read_file), PlainSerializer(lambda file: file.name), WithJsonSchema({"type": "string"})
]

MemberLength = Annotated[Expr, Measure("100 mm", "200000 mm")]
Thickness = Annotated[Expr, Measure("40 mm", "4000 mm")]
SmallLength = Annotated[Expr, Measure("2 mm", "1000 mm")]
Distance = Annotated[Expr, Measure("0 mm", "200000 mm")]
Strength = Annotated[Expr, Measure("0.5 MPa", "200 MPa")]
BondStrength = Annotated[Expr, Measure("0 MPa", "3 MPa")]
SteelStrength = Annotated[Expr, Measure("200 MPa", "700 MPa")]
Percentage = Annotated[Expr, Measure("0 %", "100 %")]
Pressure = Annotated[Expr, Measure("-500 kPa", "500 kPa")]
Force = Annotated[Expr, Measure("-500000 kN", "500000 kN")]
AxialForce = Annotated[Expr, Measure("-500000 kN", "500000 kN", also=q.LINE_LOAD)]
LineLoad = Annotated[Expr, Measure("-50000 kN/m", "50000 kN/m")]
Moment = Annotated[Expr, Measure("-5000000 kNm", "5000000 kNm")]
MomentPerLength = Annotated[Expr, Measure("-50000 kNm/m", "50000 kNm/m")]

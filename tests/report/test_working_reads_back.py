"""Every line of every example, as the package prints it, is worked again on a calculator."""

import pytest

import calcgen
from calcgen.calc import Symbol
from calcgen.calc.expressions import Operation
from calcgen.report.markup import equation, result
from tests.calculator import text_of, work_out
from tests.support import ROOT


@pytest.mark.parametrize("folder", sorted((ROOT / "projects").iterdir()), ids=lambda folder: folder.name)
def test_each_substitution_gives_its_result(folder):
    results = calcgen.calculate(calcgen.load(folder))
    lines = [line for section in results.basis for line in section.lines]
    for member in results.sheets:
        lines += [line for section in member.sections for line in section.lines]
        lines += [line for check in member.checks for line in check.working]
    steps = [line for line in lines if isinstance(line, Symbol) and isinstance(line.formula, Operation)]
    assert len(steps) > 20
    for step in steps:
        numbers = text_of(equation(step).html).rpartition("=")[2]
        printed = work_out(text_of(result(step)))
        assert work_out(numbers) == pytest.approx(printed, rel=1.6e-3, abs=1e-9), f"{step.name} = {numbers}"

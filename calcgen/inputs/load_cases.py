"""The names of the load cases, and the limit on the combinations that they give."""

from itertools import islice

from calcgen.codes.shared.definition import Code
from calcgen.errors import InputError
from calcgen.inputs.validation import Validator
from calcgen.model import limits
from calcgen.model.combinations import BUILT_IN_CASES, REVERSIBLE
from calcgen.model.project import Settings
from calcgen.structure.combinations import Case, generate

_FEW_CASES = 8  # no code makes many combinations of these


def case_names(validator: Validator) -> dict[str, str]:
    """Each case's name by its lower-case form. Since letter case never tells two apart, any may be typed."""
    declared = validator.named_entries("load_cases")
    for key, most in (("load_cases", limits.LOAD_CASES), ("combinations", limits.COMBINATIONS)):
        if (count := len(validator.named_entries(key))) > most:
            validator.add((key,), f"the project has {count}; write at most {most}, or give design actions")
            raise InputError(validator.mistakes)
    return {name.casefold(): name for name in declared} | {name.casefold(): name for name in BUILT_IN_CASES}


def limit_combinations(validator: Validator, settings: Settings, code: Code) -> None:
    """Each wind or earthquake case in a combination doubles it, since each acts both ways."""
    count = 0
    for name, factors in settings.combinations.items():
        cases = (settings.cases.get(case) for case, factor in factors if factor)
        reversing = sum(case.kind in REVERSIBLE for case in cases if case)
        if reversing > limits.REVERSING_CASES:
            fault = f"has {reversing} wind and earthquake cases, each of which acts both ways"
            validator.add(("combinations", name), f"{fault}; write at most {limits.REVERSING_CASES} in one")
        else:
            count += 2**reversing
    if count > limits.COMBINATIONS:
        fault = f"with wind and earthquake both ways they come to {count}"
        validator.add(("combinations",), f"{fault}; write fewer, to give at most {limits.COMBINATIONS}")
    if not settings.combinations and _generates_too_many(settings, code):
        fault = f"{code.name} makes over {limits.COMBINATIONS} combinations of these"
        validator.add(("load_cases",), f"{fault}; declare fewer, or list those that matter under combinations")


def _generates_too_many(settings: Settings, code: Code) -> bool:
    if len(settings.cases) <= _FEW_CASES:
        return False
    # Only the combinations that any wall would have, and with room to spare: a member that has more says so itself.
    cases = [Case(name, case.kind, case.use) for name, case in settings.cases.items() if case.kind != "earth"]
    found = generate(code.rules(settings).factors()._replace(stability=()), cases)
    return any(islice(found, 2 * limits.COMBINATIONS, None))

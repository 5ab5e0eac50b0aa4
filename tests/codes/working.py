"""Reads the lines of a check's working."""

from calcgen.calc import Symbol
from calcgen.calc.lines import Condition, Rule


def check_named(results, check):
    return next(each for each in results.members[0].checks if each.id == check)


def symbols(check):
    return {line.name: line for line in check.working if isinstance(line, Symbol)}


def branches(check):
    """Each printed choice, as its sign and the words after "so"."""
    return [(line.comparison.true_relation, line.consequence) for line in check.working if type(line) is Condition]


def rules(check):
    """Each rule by its description, as the sheet prints it: the two sides in N and mm, and the sign between them."""
    return {
        line.description: (line.comparison.left.value, line.comparison.true_relation, line.comparison.right.value)
        for line in check.working
        if type(line) is Rule
    }

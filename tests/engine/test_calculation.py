from tests.codes.working import symbols
from tests.support import project_text, results_of

TIE = """
values:
  pull: 10 kN
members:
  tie:
    type: calculation
    reference: statics
    givens: {R: 30 kN}
    checks:
      strength: {description: Tie, demand: 2 * pull, capacity: R}
"""


def test_a_named_value_is_shown_once_among_the_inputs():
    (member,) = results_of(project_text("AS 3700", TIE)).members
    assert [line.name for line in member.sections[0].lines] == ["pull", "R"]
    assert "pull" not in symbols(member.checks[0])

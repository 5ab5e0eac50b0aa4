import datetime

import pytest

from calcgen.model.dates import parse_date

SPELLINGS = "2026-03-14|2026/3/14|20260314|14/03/2026|3/14/2026|14.3.2026|14th March 2026|Mar 14, 2026|14-MAR-2026"


@pytest.mark.parametrize("typed", [*SPELLINGS.split("|"), "2026-03-14T09:30:00Z"])
def test_spellings(typed):
    assert parse_date(typed) == datetime.date(2026, 3, 14)


def test_a_date_that_could_be_two_is_refused_with_both():
    with pytest.raises(ValueError, match="2026-03-04 or 2026-04-03"):
        parse_date("03/04/2026")
    assert parse_date("04/04/2026") == datetime.date(2026, 4, 4)


@pytest.mark.parametrize("typed", ["14/03/26", "2026-02-30", "March 2026", "0226-03-14", "", ["2026", "03", "14"]])
def test_what_is_no_date(typed):
    with pytest.raises(ValueError, match="is not a date"):
        parse_date(typed)

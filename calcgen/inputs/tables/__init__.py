"""Members and actions that come from tables: schedules and force tables."""

from calcgen.inputs.files import ProjectFiles
from calcgen.inputs.validation import Validator
from calcgen.results.members import Section

TABLE_KEYS: tuple[str, ...] = ()


def add_table_members(validator: Validator, files: ProjectFiles) -> tuple[Section, ...]:
    """Adds to the document's `members`, and returns what the design basis should say about the tables."""
    return ()

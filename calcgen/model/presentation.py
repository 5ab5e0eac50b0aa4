"""Keys that shape the package and change no result."""

from calcgen.model.base import Model, key
from calcgen.model.fields import Text


class BasisText(Model):
    scope: Text = key("What this package covers, in the engineer's words.", "")
    load_path: Text = key("How the loads reach the ground.", "")
    stability: Text = key("What holds the building against wind and earthquake.", "")


class ProjectPresentation(Model):
    basis: BasisText | None = key("The engineer's own words for the design basis.", None)


class MemberPresentation(Model):
    description: Text = key("A few words for the member's heading.", "")
    group: Text = key("Members of one group stand together in the summary.", "")

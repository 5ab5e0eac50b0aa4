"""The kinds of member. Each is a folder with its keys, its statics (`element`) and its sizes and sketch (`design`)."""

from typing import Any, NamedTuple

from calcgen.kinds.beam.element import BeamElement
from calcgen.kinds.beam.keys import Beam
from calcgen.kinds.wall.element import WallElement
from calcgen.kinds.wall.keys import Wall
from calcgen.model.members import LoadedMember
from calcgen.structure.element import Element


class Kind(NamedTuple):
    keys: type[LoadedMember]
    element: type[Element[Any, Any]]


KINDS = {"wall": Kind(Wall, WallElement), "beam": Kind(Beam, BeamElement)}

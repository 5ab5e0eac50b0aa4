"""What to draw, as plain data. Lengths are in mm; the report chooses the scale."""

from dataclasses import dataclass
from typing import Literal

Point = tuple[float, float]


@dataclass(frozen=True)
class Patch:
    """A point load on a wall. Its centre is measured from the left end, and `spread` outlines where it reaches."""

    label: str
    position: float
    length: float
    below_top: float = 0.0
    spread: tuple[Point, ...] = ()


@dataclass(frozen=True)
class WallSketch:
    """An elevation, with the origin at the left end of the base, and a section through the thickness."""

    length: float
    height: float
    thickness: float
    vertical_bars: tuple[float, ...] = ()
    horizontal_bars: tuple[float, ...] = ()
    layers: tuple[float, ...] = ()  # depth of each layer of bars from one face
    forces: tuple[tuple[str, str], ...] = ()  # an action's key, such as "V", and its printed value
    patches: tuple[Patch, ...] = ()
    compressed_length: float | None = None
    caption: str = ""


@dataclass(frozen=True)
class BeamSketch:
    """A cross-section."""

    width: float
    depth: float
    effective_depth: float
    bar_count: int
    bar_diameter: float
    link_legs: int = 0
    both_faces: bool = False
    bar_labels: tuple[str, ...] = ()
    forces: tuple[tuple[str, str], ...] = ()
    caption: str = ""


@dataclass(frozen=True)
class Curve:
    label: str
    points: tuple[Point, ...]


@dataclass(frozen=True)
class Marker:
    label: str
    point: Point
    emphasised: bool = False  # only these are labelled where there are many


@dataclass(frozen=True)
class Axis:
    symbol: str
    unit: str


@dataclass(frozen=True)
class Plot:
    """Curves and points, in the units of the axes."""

    caption: str
    x: Axis
    y: Axis
    curves: tuple[Curve, ...]
    markers: tuple[Marker, ...] = ()


@dataclass(frozen=True)
class PlanWall:
    name: str
    start: Point
    end: Point
    thickness: float


@dataclass(frozen=True)
class PlanForce:
    """A load case's line of action: along an axis, at `position` on the other."""

    case: str
    direction: Literal["x", "y"]
    position: float


@dataclass(frozen=True)
class Plan:
    """The key plan of one storey. Each wall has its member's id, and runs along an axis."""

    storey: str
    walls: tuple[PlanWall, ...]
    shear_centre: Point | None = None
    forces: tuple[PlanForce, ...] = ()


Figure = WallSketch | BeamSketch | Plot

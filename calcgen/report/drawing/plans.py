"""A storey's key plan: its walls shaded by ratio, with the shear centre and the loads' lines of action."""

from collections.abc import Mapping
from typing import NamedTuple

from markupsafe import Markup

from calcgen.calc.lines import Status
from calcgen.calc.numbers import format_number, format_ratio
from calcgen.report.drawing import canvas as pens
from calcgen.report.drawing.canvas import Canvas
from calcgen.report.drawing.labels import Label, link_over, shortened, width_of
from calcgen.report.drawing.placing import Box, Place, Wish, place_all, strain
from calcgen.results.figures import Plan, PlanWall, Point
from calcgen.results.members import MemberResult

Placed = Mapping[str, tuple[MemberResult, str]]  # by id, with the anchor of its page

_FRAMES = ((86, 70), (174, 115), (174, 190))  # two of the first stand abreast; the others are for a crowded plan
_AREA_OF_A_WALL = 250  # a frame with less for each is not worth trying
_LEFT, _TOP, _RIGHT, _BOTTOM = 12.0, 9.0, 9.0, 10.0  # room for arrows, dimensions and a row of labels
_DIMENSION, _ARROW_TIP, _ARROW_TAIL = 5.0, 4.2, 9.5  # from the walls
_THINNEST = 1.2  # a shade needs some width to show
_LONGEST_NAME, _LONGEST_CASES = 38.0, 22.0

# The legend in key_plans.html.j2 and key_plans.css shows the same. The later are drawn over the earlier.
_BANDS = ((0.5, "low"), (0.8, "middle"), (float("inf"), "high"))
_SHADES = {
    "plain": pens.pen(pens.GREY, 0.15, "#ffffff"),
    "low": pens.pen(pens.INK, 0.15, "#dbe6f5"),
    "middle": pens.pen(pens.INK, 0.15, "#9bbbe2"),
    "high": pens.pen(pens.INK, 0.15, "#4f86c6"),
    "is-open": pens.pen(pens.INK, 0.4, "#ffd98a", "0.8 0.6"),
    "fails": pens.pen(pens.INK, 0.45, "#9c1c15"),
}


class _Wall(NamedTuple):
    name: str
    box: Box
    label: Label  # its style is the wall's shade


def draw_plan(plan: Plan, placed: Placed) -> Markup:
    drawings = []
    roomy = [(width, height) for width, height in _FRAMES if width * height >= _AREA_OF_A_WALL * len(plan.walls)]
    for width, height in roomy or _FRAMES[-1:]:
        drawings.append(_Drawing(plan, placed, width, height))
        if not drawings[-1].strain:
            break
    return min(drawings, key=lambda drawing: drawing.strain).html()


def _label_of(wall: PlanWall, placed: Placed) -> Label:
    name = shortened(wall.name, _LONGEST_NAME)
    if wall.name not in placed:
        return Label(name, "plain")
    member, anchor = placed[wall.name]
    if member.status is Status.INCOMPLETE:  # no ratio, as the missing check may govern
        return Label(f"{name} · INCOMPLETE", "is-open", anchor)
    ratio = member.utilisation
    if member.status is Status.FAIL:
        return Label(f"{name} · {'' if ratio is None else format_ratio(ratio) + ' '}FAIL", "fails", anchor)
    if ratio is None:
        return Label(name, "plain", anchor)
    band = next(band for most, band in _BANDS if round(ratio, 2) <= most)  # as it is printed
    return Label(f"{name} · {format_ratio(ratio)}", band, anchor)


def _listed(cases: list[str]) -> str:
    lines: list[str] = []
    for case in (shortened(each, _LONGEST_NAME) for each in cases):
        if lines and width_of(f"{lines[-1]}, {case}") <= _LONGEST_CASES:
            lines[-1] += f", {case}"
        else:
            lines.append(case)
    return ",\n".join(lines)


class _Drawing:
    """One attempt, in a frame of a given size. Every shape is set down before any label is placed."""

    def __init__(self, plan: Plan, placed: Placed, width: float, height: float) -> None:
        self.plan, self.canvas = plan, Canvas(width)
        self.labels: list[tuple[Label, Place]] = []
        self.shapes: list[Box] = []
        ends = [end for wall in plan.walls for end in (wall.start, wall.end)]
        x, y = ends[0]
        lines = [(x, force.position) if force.direction == "x" else (force.position, y) for force in plan.forces]
        self.shown = Box.around(*ends, *lines, plan.shear_centre or ends[0])
        thickest = max(wall.thickness for wall in plan.walls)
        room = Box(_LEFT, _TOP, width - _RIGHT, height - _BOTTOM)
        self.scale = min(
            room.width / max(self.shown.width + thickest, 1000), room.height / max(self.shown.height + thickest, 1000)
        )
        self.middle = room.centre
        corners = self.at(self.shown[:2]), self.at(self.shown[2:])
        self.extent = Box.around(*corners).grown(thickest * self.scale / 2)

        self.walls = [_Wall(wall.name, self._outline(wall), _label_of(wall, placed)) for wall in plan.walls]
        self._dimensions(Box.around(*map(self.at, ends)))
        for shade, pen in _SHADES.items():
            for box in (wall.box for wall in self.walls if wall.label.style == shade):
                self.canvas.box(pen, box.left, box.top, box.width, box.height)
                self._keep_clear(box)
        self.strain = self._label(Box(0, 0, width, height), [*self._arrows(), *self._shear_centre()])

    def _label(self, frame: Box, marks: list[tuple[Box, Label]]) -> int:
        # A short wall has the fewest places for its label, so it chooses before a long one.
        walls = sorted(self.walls, key=lambda wall: round(max(wall.box.width, wall.box.height), 2))
        wishes = [Wish(box, *label.size, may_turn=False) for box, label in marks]
        wishes += (Wish(wall.box, *wall.label.size) for wall in walls)
        places = place_all(frame, self.shapes, [place.box for _, place in self.labels], wishes)
        self.labels += zip([*(label for _, label in marks), *(wall.label for wall in walls)], places, strict=True)
        for place in places:
            if place.leader:
                self.canvas.line(pens.LEADER, *place.leader)
        return strain(places)

    def at(self, point: Point) -> Point:
        (x, y), (x_0, y_0) = point, self.shown.centre
        return self.middle[0] + (x - x_0) * self.scale, self.middle[1] - (y - y_0) * self.scale

    def _outline(self, wall: PlanWall) -> Box:
        line, thickness = (
            Box.around(self.at(wall.start), self.at(wall.end)),
            max(wall.thickness * self.scale, _THINNEST),
        )
        size = (line.width, thickness) if line.width > line.height else (thickness, line.height)
        return Box.centred(*line.centre, *size)

    def _keep_clear(self, shape: Box) -> Box:
        self.shapes.append(shape)
        return shape

    def _dimensions(self, walls: Box) -> None:
        """Above and to the right, as the arrows come from the other two sides."""
        self.canvas.box(pens.GRID, walls.left, walls.top, walls.width, walls.height)
        x, y = self.extent.right + _DIMENSION, self.extent.top - _DIMENSION
        for line, upright in (Box(walls.left, y, walls.right, y), False), (Box(x, walls.top, x, walls.bottom), True):
            if not (length := line.width + line.height):
                continue
            self.canvas.line(pens.THIN, line[:2], line[2:])
            for end_x, end_y in line[:2], line[2:]:
                self.canvas.line(pens.THIN, (end_x - 0.5, end_y + 0.5), (end_x + 0.5, end_y - 0.5))
            self._keep_clear(line.grown(0.5))
            label = Label(format_number(round(length / self.scale), 7), "size")
            (long, deep), (mid_x, mid_y) = label.size, line.centre
            off = deep / 2 + 0.6
            box = (
                Box.centred(mid_x + off, mid_y, deep, long) if upright else Box.centred(mid_x, mid_y - off, long, deep)
            )
            self.labels.append((label, Place(box, upright)))

    def _arrows(self) -> list[tuple[Box, Label]]:
        """The cases on one line share an arrow."""
        cases: dict[tuple[str, float], list[str]] = {}
        for force in self.plan.forces:
            cases.setdefault((force.direction, force.position), []).append(force.case)
        found = []
        for (direction, position), names in cases.items():
            x, y = self.at((position, position))
            ends = [
                (self.extent.left - off, y) if direction == "x" else (x, self.extent.bottom + off)
                for off in (_ARROW_TAIL, _ARROW_TIP)
            ]
            self.canvas.arrow(*ends)
            found.append((self._keep_clear(Box.around(*ends).grown(0.65)), Label(_listed(names), "load")))
        return found

    def _shear_centre(self) -> list[tuple[Box, Label]]:
        if not self.plan.shear_centre:
            return []
        x, y = self.at(self.plan.shear_centre)
        self.canvas.dot(pens.HOLLOW, x, y, 1.0)
        self.canvas.line(pens.STEEL, (x - 1.6, y), (x + 1.6, y))
        self.canvas.line(pens.STEEL, (x, y - 1.6), (x, y + 1.6))
        return [(self._keep_clear(Box.centred(x, y, 3.2, 3.2)), Label("shear centre", "centre"))]

    def html(self) -> Markup:
        """Cut to the height that is used."""
        used = [*self.shapes, *(place.box for _, place in self.labels)]
        top, bottom = min(box.top for box in used) - 0.4, max(box.bottom for box in used) + 0.4
        view = Box(0, round(top, 1), self.canvas.width, round(bottom, 1))
        over = [
            link_over(wall.box.grown(0.2), view, wall.label.anchor, wall.name)
            for wall in self.walls
            if wall.label.anchor
        ]
        over += (label.html(place, view) for label, place in self.labels)
        svg = self.canvas.svg(view.height, f"Key plan of storey {self.plan.storey}", view.top)
        return Markup(f'<div class="drawn" style="width:{view.width}mm">{svg}{"".join(over)}</div>')

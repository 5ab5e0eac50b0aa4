"""Walls in plan, with the shear centre and the forces."""

import math

from markupsafe import Markup

from calcgen.report.drawing import canvas as pens
from calcgen.report.drawing.canvas import Canvas, text_width
from calcgen.results.figures import Plan, Point

_WIDTH, _MARGIN = 148, 17.0


def draw_plan(plan: Plan) -> Markup:
    canvas = Canvas(_WIDTH)
    corners = [end for wall in plan.walls for end in (wall.start, wall.end)] or [(0.0, 0.0)]
    shown = [*corners, *([plan.shear_centre] if plan.shear_centre else [])]
    xs = [x for x, _ in shown] + [force.position for force in plan.forces if force.direction == "y"]
    ys = [y for _, y in shown] + [force.position for force in plan.forces if force.direction == "x"]
    span_x, span_y = max(max(xs) - min(xs), 1000), max(max(ys) - min(ys), 1000)
    deepest = min(max(44, 7 * len(plan.walls)), 180)  # three simple plans fit a page; a busy one needs room for labels
    scale = min((_WIDTH - 2 * _MARGIN - 12) / span_x, deepest / span_y)
    left, top = (_WIDTH - span_x * scale) / 2 + 4, 13.0
    bottom = top + span_y * scale

    def place(point: Point) -> Point:
        return left + (point[0] - min(xs)) * scale, bottom - (point[1] - min(ys)) * scale

    (x_1, y_1), (x_2, y_2) = (place((pick(x for x, _ in corners), pick(y for _, y in corners))) for pick in (min, max))
    canvas.box(pens.GRID, x_1, y_2, x_2 - x_1, y_1 - y_2)
    for wall in plan.walls:
        start, end = place(wall.start), place(wall.end)
        length, half = math.dist(start, end) or 1.0, max(wall.thickness * scale / 2, 0.25)
        dx, dy = (end[1] - start[1]) / length * half, (start[0] - end[0]) / length * half
        outline = [(x + side * dx, y + side * dy) for (x, y), side in ((start, 1), (end, 1), (end, -1), (start, -1))]
        canvas.line(pens.SOLID, *outline, closed=True)
        x, y = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
        if abs(dx) > abs(dy):
            canvas.text(x - half - 1.7, y, wall.name, "middle", upright=True)
            canvas.text(x + half + 3.5, y, wall.force, "middle", pens.RED, upright=True)
        else:
            canvas.label(x, y - half - 1, wall.name)
            canvas.label(x, y + half + 2.8, wall.force, pens.RED)
    if x_2 > x_1:
        canvas.across(x_1, x_2, 4, (x_2 - x_1) / scale)
    if y_1 > y_2:
        canvas.upwards(left + span_x * scale + 9, y_2, y_1, (y_1 - y_2) / scale)
    if plan.shear_centre:
        # Named in a key, as it often lies on a wall that has labels of its own.
        for x, y in (place(plan.shear_centre), (_WIDTH - 22, bottom + 12)):
            canvas.dot(pens.STRESS, x, y, 1.1)
            canvas.line(pens.STEEL, (x - 1.8, y), (x + 1.8, y))
            canvas.line(pens.STEEL, (x, y - 1.8), (x, y + 1.8))
        canvas.text(_WIDTH - 19, bottom + 12.9, "shear centre", fill=pens.BLUE)
    _forces(canvas, plan, place((0, 0)), scale, left, bottom)
    return canvas.svg(bottom + 16 + pens.LINE_HEIGHT * max(len(plan.forces) - 2, 0), plan.caption)


def _forces(canvas: Canvas, plan: Plan, origin: Point, scale: float, left: float, bottom: float) -> None:
    """The storey forces, and the axes."""
    labelled = {"x": 0, "y": 0}
    for force in plan.forces:
        shift = labelled[force.direction] * pens.LINE_HEIGHT
        labelled[force.direction] += 1
        if force.direction == "x":
            y = origin[1] - force.position * scale
            canvas.arrow((left - 14, y), (left - 6, y))
            canvas.text(max(left - 6 - text_width(force.label), 0), y - 1.5 - shift, force.label, fill=pens.RED)
        else:
            x = origin[0] + force.position * scale
            canvas.arrow((x, bottom + 13), (x, bottom + 5))
            canvas.text(x + 1.3, bottom + 11 + shift, force.label, fill=pens.RED)
    canvas.line(pens.THIN, (3, bottom + 7), (3, bottom + 13), (9, bottom + 13))
    canvas.text(2.3, bottom + 6, "y", fill=pens.GREY)
    canvas.text(9.8, bottom + 13.7, "x", fill=pens.GREY)

"""Curves and points on a pair of axes."""

import math

from markupsafe import Markup

from calcgen.calc.numbers import format_number
from calcgen.report.drawing import canvas as pens
from calcgen.report.drawing.canvas import Canvas, text_width
from calcgen.results.figures import Plot, Point

_WIDTH, _LEFT, _RIGHT, _TOP, _BOTTOM = 148, 12.0, 100.0, 6.0, 46.0
_MOST_LABELS = 4


def draw_plot(plot: Plot) -> Markup:
    canvas = Canvas(_WIDTH)
    markers = [marker for marker in plot.markers if all(map(math.isfinite, marker.point))]
    points = [
        (0.0, 0.0),
        *(point for curve in plot.curves for point in curve.points),
        *(each.point for each in markers),
    ]
    x_ticks, y_ticks = (_ticks([point[axis] for point in points]) for axis in (0, 1))

    def place(point: Point) -> Point:
        along, up = (
            (value - ticks[0]) / (ticks[-1] - ticks[0]) for value, ticks in zip(point, (x_ticks, y_ticks), strict=True)
        )
        return _LEFT + along * (_RIGHT - _LEFT), _BOTTOM - up * (_BOTTOM - _TOP)

    for value in x_ticks:
        x = place((value, 0))[0]
        canvas.line(pens.GRID if value else pens.THIN, (x, _TOP), (x, _BOTTOM))
        canvas.text(x, _BOTTOM + 3.4, format_number(value), "middle", pens.GREY)
    for value in y_ticks:
        y = place((0, value))[1]
        canvas.line(pens.GRID if value else pens.THIN, (_LEFT, y), (_RIGHT, y))
        canvas.text(_LEFT - 1.2, y + 0.9, format_number(value), "end", pens.GREY)
    canvas.symbol(_LEFT - 6, _TOP - 3, plot.y.symbol, f", {plot.y.unit}" if plot.y.unit else "")
    canvas.symbol(_RIGHT + 6, _BOTTOM + 3.4, plot.x.symbol, f", {plot.x.unit}" if plot.x.unit else "")
    key_y = _TOP + 1
    for index, curve in enumerate(plot.curves):
        pen = pens.CURVES[index % len(pens.CURVES)]
        canvas.line(pen, *map(place, curve.points))
        canvas.line(pen, (_RIGHT + 3, key_y), (_RIGHT + 8, key_y))
        key_y = _key_text(canvas, key_y, curve.label)
    taken: list[tuple[float, float, float]] = []
    for marker in sorted(markers, key=lambda each: each.emphasised):
        canvas.dot(pens.FORCE_HEAD if marker.emphasised else pens.HOLLOW, *place(marker.point), 0.75)
    for marker in sorted(markers, key=lambda each: not each.emphasised):
        if marker.emphasised:  # in the key, where no other point can cover it
            canvas.dot(pens.FORCE_HEAD, _RIGHT + 5.5, key_y, 0.75)
            key_y = _key_text(canvas, key_y, marker.label)
        elif len(markers) <= _MOST_LABELS:
            _label(canvas, place(marker.point), marker.label, taken)
    if not all(marker.emphasised for marker in markers):
        canvas.dot(pens.HOLLOW, _RIGHT + 5.5, key_y, 0.75)
        _key_text(canvas, key_y, "Other combinations" if any(m.emphasised for m in markers) else "Combinations")
    return canvas.svg(_BOTTOM + 5.5, plot.caption)


def _key_text(canvas: Canvas, y: float, text: str) -> float:
    """Gives the y of the key's next entry."""
    for piece in pens.wrapped(text, _WIDTH - _RIGHT - 9.5):
        canvas.text(_RIGHT + 9.5, y + 0.9, piece)
        y += pens.LINE_HEIGHT
    return y + 1


def _label(canvas: Canvas, point: Point, text: str, taken: list[tuple[float, float, float]]) -> None:
    """Beside its point, unless it would lie on another label."""
    width = text_width(text)
    x = point[0] + 1.4 if point[0] + width < _RIGHT else max(point[0] - 1.4 - width, 0)
    for y in (point[1] + 3, point[1] - 1.3):
        if y < _BOTTOM and not any(abs(y - y_0) < 2.8 and x < x_0 + w_0 and x_0 < x + width for x_0, y_0, w_0 in taken):
            taken.append((x, y, width))
            canvas.text(x, y, text)
            return


def _ticks(values: list[float]) -> list[float]:
    """Round numbers that span the values."""
    low, high = min(values), max(values)
    span = (high - low) or 1.0
    magnitude = 10 ** math.floor(math.log10(span / 6))
    step = next(size * magnitude for size in (1, 2, 5, 10) if span / (size * magnitude) <= 6.001)
    first = math.floor(low / step + 1e-9)
    return [n * step for n in range(first, max(math.ceil(high / step - 1e-9), first + 1) + 1)]

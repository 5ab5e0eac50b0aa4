"""Sketches and plots, as inline SVG."""

from markupsafe import Markup

from calcgen.report.drawing.members import draw_beam, draw_wall
from calcgen.report.drawing.plans import Placed, draw_plan
from calcgen.report.drawing.plots import draw_plot
from calcgen.results.figures import BeamSketch, Figure, Plan, Plot, WallSketch


def fits_beside_text(figure: Figure | None) -> bool:
    return isinstance(figure, WallSketch | BeamSketch)


def draw(figure: Figure | Plan, placed: Placed | None = None) -> Markup:
    """`placed` gives the walls of a plan their ratios and links."""
    if isinstance(figure, WallSketch):
        return draw_wall(figure)
    if isinstance(figure, BeamSketch):
        return draw_beam(figure)
    return draw_plot(figure) if isinstance(figure, Plot) else draw_plan(figure, placed or {})

"""Words and links as HTML over a drawing: WeasyPrint makes no links from SVG, and sets its text letter by letter."""

from html import escape
from typing import NamedTuple

from calcgen.report.drawing.placing import Box, Place
from calcgen.report.fonts import REGULAR, face_for, metrics

# As in key_plans.css.
_SIZE = 7 * 25.4 / 72
_LINE = 2.9
_BADGES = ("fails", "is-open")  # bold, in a box
_PADDING = 0.7
_UNKNOWN = 1200  # thousandths of the size, for a character that another font will supply


def width_of(text: str, bold: bool = False) -> float:
    glyph_of, widths = metrics(face_for(600, False) if bold else REGULAR)
    return _SIZE / 1000 * sum(widths[glyph_of[each]] if each in glyph_of else _UNKNOWN for each in text)


def shortened(name: str, width: float) -> str:
    """On one line. The middle goes, as names that are alike tend to differ at an end."""
    short = name = " ".join(name.split())
    kept = min(len(name) // 2, int(width))
    while width_of(short) > width:
        kept -= 1
        short = f"{name[:kept]}…{name[len(name) - kept :]}"
    return short


class Label(NamedTuple):
    text: str  # may have several lines
    style: str = ""
    anchor: str | None = None

    @property
    def size(self) -> tuple[float, float]:
        lines, is_badge = self.text.split("\n"), self.style in _BADGES
        width = max(width_of(line, is_badge) for line in lines) + 0.1
        return width + 2 * _PADDING * is_badge, _LINE * len(lines)

    def html(self, place: Place, origin: Box) -> str:
        """An upright label is turned about its centre."""
        tag, link = ("a", f' href="#{escape(self.anchor)}"') if self.anchor else ("span", "")
        classes = " ".join(filter(None, ("label", self.style, "upright" * place.upright)))
        where = _position(Box.centred(*place.box.centre, *self.size), origin)
        return f'<{tag}{link} class="{classes}" style="{where}">{escape(self.text)}</{tag}>'


def link_over(box: Box, origin: Box, anchor: str, name: str) -> str:
    return f'<a href="#{escape(anchor)}" title="{escape(name)}" style="{_position(box, origin)}"></a>'


def _position(box: Box, origin: Box) -> str:
    left, top = box.left - origin.left, box.top - origin.top
    return f"left:{left:.2f}mm;top:{top:.2f}mm;width:{box.width:.2f}mm;height:{box.height:.2f}mm"

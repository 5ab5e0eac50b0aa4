"""The packaged font, so that a package looks the same on a machine with no fonts of its own."""

import base64
import io
from collections.abc import Callable, Iterable
from functools import cache
from typing import Any, NamedTuple

import fontpkg_fira_sans

# Not the font's own name: a copy installed on the system may number its glyphs differently.
FAMILY = "Calcgen Sans"


class Face(NamedTuple):
    name: str
    weight: int
    style: str

    def read(self) -> bytes:
        content: bytes = (fontpkg_fira_sans.ROOT / "files" / f"{self.name}.ttf").read_bytes()
        return content


REGULAR = Face("FiraSans-Regular", 400, "normal")
FACES = (
    REGULAR,
    Face("FiraSans-Italic", 400, "italic"),
    Face("FiraSans-SemiBold", 600, "normal"),
    Face("FiraSans-SemiBoldItalic", 600, "italic"),
)


def face_for(weight: int, italic: bool) -> Face:
    return FACES[2 * (weight > 500) + italic]


def font_rules(url_of: Callable[[Face], str]) -> str:
    return "\n".join(
        f'@font-face {{ font-family: "{FAMILY}"; font-weight: {face.weight}; font-style: {face.style}; '
        f'src: url("{url_of(face)}") }}'
        for face in FACES
    )


def embedded_font_rules(text: str) -> str:
    """With the glyphs of `text` alone, and of plain ASCII for what the style sheet adds."""
    characters = {*map(ord, text), *range(32, 127), *map(ord, "·•–")}
    return font_rules(
        lambda face: f"data:font/ttf;base64,{base64.b64encode(subset(face, characters=characters)).decode()}"
    )


def open_font(face: Face) -> Any:
    from fontTools.ttLib import TTFont

    return TTFont(io.BytesIO(face.read()), recalcTimestamp=False, recalcBBoxes=False, lazy=True)


def subset(face: Face, characters: Iterable[int] = (), glyphs: Iterable[int] = ()) -> bytes:
    """For a browser, by characters; or for a PDF, by glyphs, which keep their numbers."""
    from fontTools import subset as subsetting

    glyphs = sorted(glyphs)
    options = subsetting.Options(retain_gids=bool(glyphs), hinting=False, layout_features=["kern", "tnum", "mark"])
    subsetter = subsetting.Subsetter(options)
    subsetter.populate(unicodes=characters, gids=glyphs)
    font, saved = open_font(face), io.BytesIO()
    for shaping_table in ("GSUB", "GPOS", "GDEF") if glyphs else ():
        del font[shaping_table]  # the subsetter would read it before it dropped it
    subsetter.subset(font)
    font.save(saved)
    return saved.getvalue()


class Metrics(NamedTuple):
    glyph_of: dict[str, int]
    widths: list[float]  # by glyph, in thousandths of the font's size


@cache
def metrics(face: Face) -> Metrics:
    font = open_font(face)
    scale = 1000 / font["head"].unitsPerEm
    glyph_of = {chr(code): font.getGlyphID(name) for code, name in font.getBestCmap().items()}
    return Metrics(glyph_of, [font["hmtx"][name][0] * scale for name in font.getGlyphOrder()])

"""Fills the blanks of a page: what changes with every revision is written here, so that cached parts stay valid."""

from collections.abc import Iterable

import pikepdf

from calcgen.report.fonts import REGULAR
from calcgen.report.pdf.rendered import Blank
from calcgen.report.pdf.shared_fonts import SharedFonts

_BASELINE_BELOW_MIDDLE = 0.335  # of the font's size: half of its ascent less its descent


class Stamper:
    def __init__(self, pdf: pikepdf.Pdf, fonts: SharedFonts) -> None:
        self._pdf = pdf
        self._fonts = fonts
        self._save_state = pdf.make_stream(b"q\n")
        self.missing: set[str] = set()

    def stamp(self, page: pikepdf.Object, texts: Iterable[tuple[Blank, str]]) -> None:
        glyphs: dict[int, str] = {}
        commands = "".join(self._commands(blank, text, glyphs) for blank, text in texts if text)
        if commands:
            page.Resources.Font.Stamp = self._fonts.use(REGULAR.name, glyphs.items())
            page.Contents = pikepdf.Array(
                [self._save_state, page.Contents, self._pdf.make_stream(f"\nQ\n{commands}".encode())]
            )

    def _commands(self, blank: Blank, text: str, used: dict[int, str]) -> str:
        glyph_of, widths = self._fonts.regular
        text = " ".join(text.split())
        self.missing.update(character for character in text if character not in glyph_of)
        text = "".join(character if character in glyph_of else "?" for character in text)
        glyphs = [glyph_of[character] for character in text]
        used.update(zip(glyphs, text, strict=True))
        left, bottom, right, top = blank.rectangle
        width = sum(widths[glyph] for glyph in glyphs) / 1000
        size = min(blank.size, (right - left) / width) if width else blank.size
        x = right - width * size if blank.right_aligned else left
        y = (top + bottom) / 2 - _BASELINE_BELOW_MIDDLE * blank.size
        colour = " ".join(f"{share:g}" for share in blank.colour)
        return f"BT {colour} rg /Stamp {size:.2f} Tf {x:.2f} {y:.2f} Td <{''.join(f'{g:04x}' for g in glyphs)}> Tj ET\n"

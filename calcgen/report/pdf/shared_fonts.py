"""One copy of each packaged face for the whole PDF. Glyphs keep their numbers, so any part's pages can use it."""

import hashlib
import json
from collections.abc import Iterable
from functools import cached_property

import pikepdf
from pikepdf import Array, Dictionary, Name

from calcgen.report.fonts import FACES, REGULAR, Face, Metrics, metrics, subset
from calcgen.report.pdf.cache import Cache, key_of

_CMAP = """/CIDInit /ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
/CMapName /Adobe-Identity-UCS def /CMapType 2 def
1 begincodespacerange <0000> <ffff> endcodespacerange
{}
endcmap CMapName currentdict /CMap defineresource pop end end"""


class SharedFonts:
    def __init__(self, pdf: pikepdf.Pdf, cache: Cache) -> None:
        self._pdf = pdf
        self._cache = cache
        self._objects: dict[str, pikepdf.Object] = {}
        self._glyphs: dict[str, dict[int, str]] = {}

    def use(self, face_name: str, glyphs: Iterable[tuple[int, str]]) -> pikepdf.Object:
        """The font's object, which `finish` fills in once every glyph is known."""
        if face_name not in self._objects:
            self._objects[face_name] = self._pdf.make_indirect(Dictionary())
            self._glyphs[face_name] = {}
        known = self._glyphs[face_name]
        for glyph, text in glyphs:
            if not known.get(glyph):
                known[glyph] = " " if text.isspace() else text
        return self._objects[face_name]

    @cached_property
    def regular(self) -> Metrics:
        return self._metrics(REGULAR)

    def finish(self) -> None:
        for face in FACES:
            if face.name in self._objects:
                self._embed(face, dict(sorted(self._glyphs[face.name].items())))

    def _metrics(self, face: Face) -> Metrics:
        stored = self._cache.get_or_make(key_of("metrics", face.name), lambda: json.dumps(metrics(face)).encode())
        return Metrics(*json.loads(stored))

    def _embed(self, face: Face, glyphs: dict[int, str]) -> None:
        pdf, listed = self._pdf, repr(list(glyphs))
        program = self._cache.get_or_make(
            key_of("subset", face.name, listed), lambda: subset(face, glyphs=[0, *glyphs])
        )
        tag = "".join(chr(65 + byte % 26) for byte in hashlib.sha256(listed.encode()).digest()[:6])
        name, widths, is_italic = Name(f"/{tag}+{face.name}"), self._metrics(face).widths, face.style == "italic"
        descriptor = Dictionary(
            Type=Name.FontDescriptor,
            FontName=name,
            Flags=4 + 64 * is_italic,
            FontBBox=[-750, -360, 1400, 1120],
            ItalicAngle=-8 * is_italic,
            Ascent=935,
            Descent=-265,
            CapHeight=690,
            StemV=80,
            FontFile2=pdf.make_stream(program, Length1=len(program)),
        )
        descendant = Dictionary(
            Type=Name.Font,
            Subtype=Name.CIDFontType2,
            BaseFont=name,
            CIDSystemInfo=Dictionary(Registry="Adobe", Ordering="Identity", Supplement=0),
            CIDToGIDMap=Name.Identity,
            W=Array([item for glyph in glyphs for item in (glyph, Array([round(widths[glyph])]))]),
            FontDescriptor=pdf.make_indirect(descriptor),
        )
        font = self._objects[face.name]
        font.Type, font.Subtype, font.BaseFont, font.Encoding = Name.Font, Name.Type0, name, Name("/Identity-H")
        font.DescendantFonts = Array([pdf.make_indirect(descendant)])
        font.ToUnicode = pdf.make_stream(_to_unicode(glyphs))


def _to_unicode(glyphs: dict[int, str]) -> bytes:
    pairs = [f"<{glyph:04x}> <{text.encode('utf-16-be').hex()}>" for glyph, text in glyphs.items() if text]
    batches = (pairs[start : start + 100] for start in range(0, len(pairs), 100))  # the format's limit
    return _CMAP.format(
        "\n".join(f"{len(batch)} beginbfchar\n{' '.join(batch)}\nendbfchar" for batch in batches)
    ).encode()

"""Lays out one part with WeasyPrint, which is imported only when there is something to lay out."""

import atexit
import contextlib
import gc
import hashlib
import io
import logging
import re
import threading
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any

from calcgen.collector import collection_paused
from calcgen.errors import OutputError
from calcgen.report.fonts import FACES, FAMILY, face_for, font_rules
from calcgen.report.pdf.font_setup import new_fonts, require_packaged_font
from calcgen.report.pdf.libraries import how_to_install
from calcgen.report.pdf.rendered import Blank, Bookmark, Link, Rectangle, Rendered
from calcgen.report.pdf.shortcuts import quick_weasyprint

_POINTS_PER_PIXEL = 0.75
_FONT_SCHEME = "font:"
_END = "end-of-part"
_HEAD, _GAIN = 0.09, 0.08  # of a page: above its text, and what closer lines gain
_BLANK = "blank-"
_LOOK_ALIKES = {"′": "ʹ", "″": "ʺ", "⌀": "Ø"}
_PICTURE = re.compile(r'"data:[^"]*')
# The first is handled here. The second is about speed alone, and would be repeated for every part.
_NOT_PASSED_ON = (".notdef glyph", "Using fontTools instead of HarfBuzz")
_one_at_a_time = threading.Lock()  # parts share Pango's objects, which threads must not


def render_part(html: str, css: str) -> bytes:
    """A `Rendered`, as bytes, so that it comes the same way from a worker as from the cache."""
    with _one_at_a_time, _warnings_collected() as warnings, collection_paused():
        rendered, missing = _render(html, css)
        if missing:
            # A missing glyph prints as an empty box, and PDF/A forbids it.
            stand_ins = {ord(character): _LOOK_ALIKES.get(character, "?") for character in missing}
            rendered, _ = _render(html.translate(stand_ins), css.translate(stand_ins))
            if lost := sorted(missing - _LOOK_ALIKES.keys()):
                names = ", ".join(f"{character} (U+{ord(character):04X})" for character in lost)
                warnings.append(f"No font on this machine has {names}; each prints as ?. Install a font that has them.")
        gc.collect(0)  # one collection at the end beats many on the way
    return rendered._replace(warnings=list(dict.fromkeys(warnings))).to_bytes()


def import_weasyprint() -> Any:
    try:
        return quick_weasyprint()
    except (OSError, ImportError) as error:
        raise OutputError(
            f"A PDF needs the Pango library, which could not be loaded ({str(error).splitlines()[0][:80]}). "
            f"Without it, --html gives a page that a browser can print. To get it, {how_to_install()}"
        ) from None


@lru_cache(maxsize=2)
def _prepared(css: str) -> tuple[Any, Any, Any]:
    """The style sheet, the fonts and the fetcher, which every part of a package shares."""
    weasyprint = import_weasyprint()
    urls = weasyprint.urls
    faces = {_FONT_SCHEME + face.name: face for face in FACES}

    class Fetcher(urls.URLFetcher):  # type: ignore[misc,name-defined]
        def fetch(self, url: str, headers: Any = None) -> Any:
            return urls.URLFetcherResponse(url, faces[url].read()) if url in faces else super().fetch(url, headers)

    fetcher, fonts = Fetcher(allowed_protocols={"data"}), new_fonts(weasyprint)
    rules = font_rules(lambda face: _FONT_SCHEME + face.name)
    sheet = weasyprint.CSS(string=rules + css, font_config=fonts, url_fetcher=fetcher)
    require_packaged_font(weasyprint, fonts)
    return sheet, fonts, fetcher


@atexit.register
def _remove_temporary_fonts() -> None:
    """WeasyPrint removes them when it lets the fonts go, which fails once Python has begun to shut down."""
    if _prepared.cache_info().misses:
        _prepared.cache_clear()
        gc.unfreeze()
        gc.collect()


def _render(html: str, css: str) -> tuple[Rendered, set[str]]:
    """Also gives the characters that no font has."""
    try:
        return _lay_out(html, css)
    except OutputError:
        raise
    except OSError as error:
        problem = f"{error.strerror or error}; free some space in the folder for temporary files"
    except Exception as error:  # a project's own CSS or SVG can reach any corner of WeasyPrint
        problem = f"{type(error).__name__}: {error}; try without the project's own pictures and templates"
    raise OutputError(f"A page could not be laid out: {problem}.")


def _lay_out(html: str, css: str) -> tuple[Rendered, set[str]]:
    document = _paginated(html, css, "")
    if _spills(document.pages) and len((tight := _paginated(html, css, "tight")).pages) < len(document.pages):
        document = tight
    rendered = Rendered(b"", {}, [], [], [], {}, {}, [], len(document.pages), [])
    for index, each in enumerate(document.pages):
        _take_marks(rendered, index, each)
    pdf = document.write_pdf()
    for font in document.fonts.values():
        if font.family == FAMILY:
            face = rendered.faces[font.hash] = face_for(font.weight, bool(font.style)).name
            rendered.glyphs.setdefault(face, []).extend(font.to_unicode.items())
    missing = {chr(code) for font in document.fonts.values() for code in font.missing}
    brought = [picture.encode() for picture in _PICTURE.findall(html)]
    brought += [font.file_content for font in document.fonts.values() if font.family != FAMILY]
    rendered.brought.extend(hashlib.sha256(each).hexdigest() for each in brought)
    return rendered._replace(pdf=_ready_to_join(pdf, rendered.faces)), missing


def _paginated(html: str, css: str, style: str) -> Any:
    sheet, fonts, fetcher = _prepared(css)
    text = f'<!doctype html><html lang="en"><body class="{style}">{html}<div id="{_END}"></div>'
    return import_weasyprint().HTML(string=text, url_fetcher=fetcher).render(stylesheets=[sheet], font_config=fonts)


def _spills(pages: Sequence[Any]) -> bool:
    """Whether the last page holds so little that closer lines may save it."""
    end = pages[-1].anchors.pop(_END, None)
    return bool(end) and 1 < len(pages) < 5 and end[1] / pages[-1].height - _HEAD < _GAIN * (len(pages) - 1)


def _take_marks(rendered: Rendered, index: int, page: Any) -> None:
    """Links and bookmarks reach across parts, so the assembly makes them and WeasyPrint must not."""

    def height(y: float) -> float:
        return round(float(page.height - y) * _POINTS_PER_PIXEL, 2)

    for name, (_, y, *_) in page.anchors.items():
        rendered.anchors.setdefault(name, (index, height(y)))
    for level, label, (_, y), _ in page.bookmarks:
        rendered.bookmarks.append(Bookmark(index, level, label, height(y)))
    for kind, target, (x_1, y_1, x_2, y_2), box in page.links:
        rectangle: Rectangle = (
            round(x_1 * _POINTS_PER_PIXEL, 2),
            height(y_2),
            round(x_2 * _POINTS_PER_PIXEL, 2),
            height(y_1),
        )
        if kind == "internal" and target.startswith(_BLANK):
            style = box.style
            red, green, blue = (round(share, 3) for share in style["color"].to("srgb").coordinates)
            size, is_right = round(style["font_size"] * _POINTS_PER_PIXEL, 2), style["text_align_all"] == "right"
            rendered.blanks.append(
                Blank(index, target.removeprefix(_BLANK), rectangle, size, (red, green, blue), is_right)
            )
        elif kind == "internal" or (kind == "external" and target.startswith(("https:", "http:", "mailto:"))):
            rendered.links.append(Link(index, "#" * (kind == "internal") + target, rectangle))
    page.anchors, page.bookmarks, page.links, page.forms = {}, [], [], {}


def _ready_to_join(content: bytes, names: dict[str, str]) -> bytes:
    import pikepdf

    saved = io.BytesIO()
    with pikepdf.open(io.BytesIO(content)) as pdf:
        fonts = pdf.pages[0].Resources.Font  # one dictionary serves the whole file
        for name in fonts.keys() & {f"/{name}" for name in names}:
            del fonts[name]
        for holder in pdf.objects:  # the validator takes even an empty list of patterns for a use of them
            for kind in ("/Pattern", "/Shading", "/ColorSpace"):
                if isinstance(holder, pikepdf.Dictionary) and kind in holder and holder[kind] == pikepdf.Dictionary():
                    del holder[kind]
            if isinstance(holder, pikepdf.Stream) and "/Interpolate" in holder:
                holder.Interpolate = False  # PDF/A forbids it
        pdf.save(saved, deterministic_id=True)
    return saved.getvalue()


@contextlib.contextmanager
def _warnings_collected() -> Iterator[list[str]]:
    warnings: list[str] = []
    thread = threading.get_ident()

    class Collector(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            if threading.get_ident() == thread and not (message := record.getMessage()).startswith(_NOT_PASSED_ON):
                warnings.append(f"Page layout: {message[:300]}")

    logger, collector = logging.getLogger("weasyprint"), Collector(logging.WARNING)
    logger.addHandler(collector)
    try:
        yield warnings
    finally:
        logger.removeHandler(collector)

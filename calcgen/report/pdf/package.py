"""A document to a PDF, laying out only the parts that the cache does not hold."""

import json
from collections.abc import Callable
from concurrent.futures import Future, as_completed
from dataclasses import replace
from importlib import import_module
from typing import NamedTuple

from calcgen.errors import quoted
from calcgen.report.document import Document, Part
from calcgen.report.pdf.cache import Cache, key_of
from calcgen.report.pdf.rendered import Rendered
from calcgen.report.pdf.workers import Submit

Progress = Callable[[int, int], None]
"""Is told how many parts are done, and how many there are."""

_NEEDED_AFTERWARDS = ("calcgen.report.pdf.assembly", "fontTools.subset", "pikepdf.pdfa")


class Package(NamedTuple):
    pdf: bytes
    status: str  # of what it holds
    failing: int  # in the whole project
    incomplete: int
    pages: int
    warnings: list[str]
    rendered: int  # members
    reused: int

    def to_bytes(self) -> bytes:
        """As a later build would find it, with every member reused."""
        return json.dumps([*self[1:-2], 0, self.rendered + self.reused]).encode() + b"\n" + self.pdf

    @classmethod
    def from_bytes(cls, content: bytes) -> "Package":
        head, _, pdf = content.partition(b"\n")
        return cls(pdf, *json.loads(head))


def make_package(document: Document, cache: Cache, submit: Submit, progress: Progress) -> Package:
    document, warnings = _with_appendices_surveyed(document, cache)
    laid_out: dict[str, bytes] = {}
    parts, rendered, reused = _parts_of(document, cache, submit, progress, laid_out)
    from calcgen.report.pdf.assembly import assemble
    from calcgen.report.pdf.validation import objection_to

    assembled = assemble(document, parts, cache)
    if not document.not_archival and (objection := objection_to(assembled.pdf, document, parts, cache)):
        warnings.append(
            f"This package is not PDF/A, as the validator does not approve the part that starts on page "
            f"{objection.page}: {objection.reason}. If it has an SVG picture or logo, use a PNG."
        )
        document = replace(document, not_archival=["those with its own pictures, fonts or templates"])
        parts, _, _ = _parts_of(document, cache, submit, lambda *_: None, laid_out)
        assembled = assemble(document, parts, cache)
    warnings += [
        *(
            f"The template {quoted(name)} overrides none of calcgen's, so it is not used."
            for name in document.templates.unused()
        ),
        *(warning for part in parts for warning in part.warnings),
        *assembled.warnings,
    ]
    statuses = [member.status.value for member in document.results.sheets]
    verdicts = document.status.value, statuses.count("fail"), statuses.count("incomplete")
    return Package(assembled.pdf, *verdicts, assembled.pages, list(dict.fromkeys(warnings)), rendered, reused)


def _with_appendices_surveyed(document: Document, cache: Cache) -> tuple[Document, list[str]]:
    """Also gives the warnings about them."""
    if not document.presentation.appendices:
        return document, []
    from calcgen.report.pdf.appendices import survey_of

    surveys = [(appendix.title, survey_of(appendix, cache)) for appendix in document.presentation.appendices]
    costly = [title for title, survey in surveys if not survey.is_archival]
    return replace(document, not_archival=costly), [
        *(f"Appendix {quoted(title)} is not PDF/A, so this package is not PDF/A either." for title in costly),
        *(
            f"Appendix {quoted(title)} leaves {survey.undrawn} of its mark-ups for the viewer to draw, which not "
            "every viewer does. To fix them to the page, print it to a new PDF."
            for title, survey in surveys
            if survey.undrawn
        ),
    ]


def _parts_of(
    document: Document, cache: Cache, submit: Submit, progress: Progress, laid_out: dict[str, bytes]
) -> tuple[list[Rendered], int, int]:
    """With the members that were rendered and reused. `laid_out` spares a second call the work, even with no cache."""
    css = document.css()
    css_key, total = key_of(css), len(document.continuations)
    keys: list[str] = []
    pending: dict[Future[bytes], str] = {}
    rendered = reused = 0

    def collect(future: Future[bytes]) -> None:
        key = pending.pop(future)
        laid_out[key] = future.result()
        cache.put(key, laid_out[key])
        progress(len(keys) - len(pending), total)

    for part in document.parts():
        keys.append(key := _key_of_part(part, css_key, cache))
        if stored := laid_out.get(key) or cache.get(key):
            laid_out[key] = stored
            reused += part.members
            continue
        rendered += part.members
        future = submit(part.html, css)
        pending[future] = key
        if future.done():
            collect(future)
    for name in _NEEDED_AFTERWARDS:
        if not all(future.done() for future in pending):  # there is time while the workers are busy
            import_module(name)
    for future in as_completed(list(pending)):
        collect(future)
    return [Rendered.from_bytes(laid_out[key]) for key in keys], rendered, reused


def _key_of_part(part: Part, css_key: str, cache: Cache) -> str:
    """It is made from the HTML, which need not be written again for a recipe that the cache knows."""

    def from_html() -> bytes:
        return key_of(css_key, part.html).encode()

    recipe = part.recipe()
    return (cache.get_or_make(key_of("recipe", css_key, recipe), from_html) if recipe else from_html()).decode()

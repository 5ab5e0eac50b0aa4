"""The engineer's own notes and pictures as HTML."""

import base64
import io
from functools import cache
from typing import Any

from markupsafe import Markup

from calcgen.results.presentation import Picture

_LONGEST_SIDE = 2400  # pixels: over 300 to the inch across a page


@cache
def _markdown() -> Any:
    from markdown_it import MarkdownIt

    # HTML prints as typed, and so does an image's address, which would be a way to read other files.
    return MarkdownIt("commonmark", {"html": False}).enable("table").disable("image")


def markdown(text: str) -> Markup:
    return Markup(_markdown().render(text) if text else "")


def data_url(picture: Picture) -> str:
    content = picture.content if picture.media_type == "image/svg+xml" else _fit_for_a_page(picture)
    return f"data:{picture.media_type};base64,{base64.b64encode(content).decode()}"


def _fit_for_a_page(picture: Picture) -> bytes:
    """Upright, no larger than a page can show, and in the RGB that the package declares."""
    from PIL import Image, ImageOps

    with Image.open(io.BytesIO(picture.content)) as original:
        if original.mode in ("RGB", "RGBA", "L") and max(original.size) <= _LONGEST_SIDE and not original.getexif():
            return picture.content
        is_png = picture.media_type == "image/png"
        image = ImageOps.exif_transpose(original).convert("RGBA" if is_png else "RGB")
    image.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE))
    saved = io.BytesIO()
    image.save(saved, "PNG" if is_png else "JPEG", quality=90)
    return saved.getvalue()

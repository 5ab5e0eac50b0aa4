"""Gives Pango the packaged font, which WeasyPrint does through temporary files."""

import os
import sys
import tempfile
from contextlib import suppress
from pathlib import Path
from typing import Any

from calcgen.errors import OutputError
from calcgen.report.fonts import FAMILY


def new_fonts(weasyprint: Any) -> Any:
    fonts = weasyprint.text.fonts.FontConfiguration()
    fonts._folder = plain_folder()  # which it removes
    return fonts


def require_packaged_font(weasyprint: Any, fonts: Any) -> None:
    """Pango would take another without a word, and the cache would keep those pages."""
    bindings = weasyprint.text.fonts
    ffi, gobject, pango = bindings.ffi, bindings.gobject, bindings.pango
    wanted = ffi.gc(pango.pango_font_description_new(), pango.pango_font_description_free)
    pango.pango_font_description_set_family(wanted, FAMILY.encode())
    pango.pango_font_description_set_absolute_size(wanted, 10_240)
    context = ffi.gc(pango.pango_font_map_create_context(fonts.font_map), gobject.g_object_unref)
    if font := pango.pango_font_map_load_font(fonts.font_map, context, wanted):
        _, found, _ = bindings.get_pango_font_key(ffi.gc(font, gobject.g_object_unref))
        if ffi.string(pango.pango_font_description_get_family(found)) == FAMILY.encode():
            return
    raise OutputError(
        f"The package's font could not be loaded from {fonts._folder.parent}; set the environment variable "
        "TMPDIR to a folder that you can write to, with no accents in its path."
    )


def plain_folder() -> Path:
    """With an ASCII path if one can be had: WeasyPrint names a font's file to Fontconfig in two encodings."""
    shared = (r"%PUBLIC%", r"%SystemRoot%\Temp") if sys.platform == "win32" else ("/tmp", "/var/tmp")
    for parent in (tempfile.gettempdir(), *map(os.path.expandvars, shared)):
        if parent.isascii():
            with suppress(OSError):
                return Path(tempfile.mkdtemp(prefix="calcgen-fonts-", dir=parent))
    return Path(tempfile.mkdtemp(prefix="calcgen-fonts-"))

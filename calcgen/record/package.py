"""Reads the attachments of a PDF that may come from anyone."""

import zlib
from pathlib import Path
from typing import Any

import pikepdf

from calcgen.errors import InputError, Mistake, Place, quoted
from calcgen.record.attachments import Contents, contents_of

MOST_ATTACHMENTS = 5000
MOST_BYTES = 400_000_000  # of all attachments together, unpacked


def read_package(path: Path) -> Contents:
    # The file's own structure is compressed too, and is inflated as it is opened.
    limits: dict[str, Any] = pikepdf.settings.set_qpdf_limits(
        flate_max_memory=MOST_BYTES, png_max_memory=MOST_BYTES, run_length_max_memory=MOST_BYTES, max_stream_filters=1
    )
    try:
        if not path.is_file():
            raise ValueError("no such package; name a PDF that calcgen build wrote")
        with pikepdf.open(path, inherit_page_attributes=False) as pdf:
            attachments = _attachments(pdf)
    except pikepdf.PasswordError:
        message = "is locked with a password; ask for the package as calcgen build wrote it"
    except OSError as error:
        message = f"cannot be read ({error.strerror}); close it or allow access"
    except ValueError as error:
        message = str(error)
    except (pikepdf.PdfError, zlib.error, RuntimeError, TypeError, KeyError, AttributeError):
        message = "is not a PDF, or is damaged; name a package as calcgen build wrote it"
    else:
        return contents_of(attachments, str(path))
    finally:
        pikepdf.settings.set_qpdf_limits(**limits)
    raise InputError([Mistake(Place(str(path)), message)])


def _attachments(pdf: pikepdf.Pdf) -> dict[str, bytes]:
    names = list(pdf.attachments)
    if len(names) > MOST_ATTACHMENTS:
        raise ValueError(f"has over {MOST_ATTACHMENTS} attachments; ask for the package as calcgen build wrote it")
    attachments = {}
    room = MOST_BYTES
    for name in names:
        attachments[name] = _unpacked(name, pdf.attachments[name].get_file().obj, room)
        room -= len(attachments[name])
    return attachments


def _unpacked(name: str, stream: pikepdf.Object, room: int) -> bytes:
    """Inflated here, with a limit, because the size that a file claims may be a lie."""
    content = stream.read_raw_bytes()
    given = stream.get("/Filter")
    filters = [] if given is None else list(given.as_list()) if isinstance(given, pikepdf.Array) else [given]
    if filters == [pikepdf.Name.FlateDecode] and "/DecodeParms" not in stream:
        content = zlib.decompressobj().decompress(content, room + 1)
    elif filters:
        raise ValueError(f"another program has repacked the attachment {quoted(name)}; ask for the original package")
    if len(content) > room:
        raise ValueError(f"its attachments unpack to over {MOST_BYTES // 10**6} MB; ask for a smaller package")
    return content

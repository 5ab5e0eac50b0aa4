"""Keeps a whole package that an extract is about to replace."""

import itertools
import os
import re
import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from calcgen.atomic import write_whole
from calcgen.errors import OutputError

EXTRACT_MARK = b"\n<!-- calcgen: extract -->\n"
"""Ends an extract's page. It is no part of a template, since a project may override any of those."""
_MARKS_OF_0_1 = (
    b'<meta name="generator" content="calcgen ',
    '<p class="kind">Structural calculations · Extract<'.encode(),
)


def holds_whole_package(path: Path) -> bool:
    """True of any file that does not prove to be one of calcgen's extracts."""
    if not os.path.isfile(path):  # noqa: PTH113 (Path.is_file raises on a name that is too long)
        return False
    try:
        return not (_is_extract_pdf(path) if path.suffix == ".pdf" else _is_extract_page(path.read_bytes()))
    except Exception:  # a damaged or foreign file fails in many ways, and each means the same
        return True


def _is_extract_pdf(path: Path) -> bool:
    import pikepdf

    with pikepdf.open(path, attempt_recovery=False, inherit_page_attributes=False) as pdf:
        title, producer = (str(pdf.docinfo.get(key, "")) for key in ("/Title", "/Producer"))
    return title.endswith(" (extract)") and producer.startswith("calcgen ")


def _is_extract_page(page: bytes) -> bool:
    return page.endswith(EXTRACT_MARK) or all(mark in page for mark in _MARKS_OF_0_1)


def original_of(path: Path) -> Path:
    """NAME.pdf for NAME.whole.pdf or NAME.whole-2.pdf. Any other path is its own."""
    return path.parent / re.sub(r"\.whole(-\d+)?(?=\.(pdf|html)$)", "", path.name)


@contextmanager
def moved_aside(paths: Iterable[Path]) -> Iterator[list[Path]]:
    """Around the writing that replaces these files. If that fails, all are back in place; if not, the list says where
    each now is."""
    copies: dict[Path, Path] = {}
    places: list[Path] = []
    try:
        for path in paths:
            names = (path.with_stem(f"{path.stem}.whole{f'-{n}' * (n > 1)}") for n in itertools.count(1))
            copies[path] = next(name for name in names if not os.path.lexists(name))
            _keep(path, copies[path])
        yield places
    except BaseException:
        for path, copy in copies.items():
            with suppress(OSError):
                if _is_same(path, copy):
                    copy.unlink()
                else:
                    copy.replace(path)
        raise
    places += (_without_twin(path, copy) for path, copy in copies.items())


def _keep(path: Path, copy: Path) -> None:
    """By a copy where it can be read, so that the package is in its place even if the process is killed."""
    try:
        content = path.read_bytes()
    except OSError:
        try:
            path.rename(copy)
        except OSError as error:
            advice = "close it, or write the extract to another folder"
            raise OutputError(f"{path}: cannot be moved aside ({error.strerror or error}); {advice}") from error
    else:
        write_whole(copy, content)
        with suppress(OSError):  # a share that keeps no dates or permissions
            shutil.copystat(path, copy)


def _without_twin(path: Path, copy: Path) -> Path:
    """Drops the copy where the same package was moved aside before, and gives the one that stays."""
    with suppress(OSError):
        for other in sorted(path.parent.iterdir()):
            if other not in (path, copy) and original_of(other) == path and _is_same(other, copy):
                copy.unlink()
                return other
    return copy


def _is_same(one: Path, other: Path) -> bool:
    try:
        return one.stat().st_size == other.stat().st_size and one.read_bytes() == other.read_bytes()
    except OSError:
        return False

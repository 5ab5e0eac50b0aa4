"""The only way that a project's files are read: kept inside its folder, and remembered."""

import os
from pathlib import Path

from calcgen.errors import quoted
from calcgen.model.base import SourceFile

LARGEST_FILE = 50_000_000


class ProjectFiles:
    def __init__(self, folder: Path, allowed: tuple[Path, ...] = ()) -> None:
        self.folder = folder
        self.sources: dict[str, bytes] = {}
        self._roots = [root.resolve() for root in (folder, *allowed)]

    def shown(self, name: str) -> str:
        """The file's path as a message gives it, so that an editor can open it."""
        return str(self.folder / name)

    def read(self, name: str) -> SourceFile:
        """Raises ValueError with a message for the user."""
        name, path = self._checked(name)
        try:
            if not path.is_file():
                raise ValueError(f"there is no file {quoted(name)}; write its path from the project's folder")
            if path.stat().st_size > LARGEST_FILE:
                raise ValueError(f"{quoted(name)} is over {LARGEST_FILE // 10**6} MB; split it or make it smaller")
            if name not in self.sources:
                self.sources[name] = path.read_bytes()
        except OSError as error:
            raise ValueError(f"{quoted(name)} cannot be read ({error.strerror}); close it or allow access") from None
        return SourceFile(name, self.sources[name])

    def read_folder(self, name: str) -> tuple[SourceFile, ...]:
        name, path = self._checked(name)
        if not path.is_dir():
            raise ValueError(f"there is no folder {quoted(name)}; write its path from the project's folder")
        inside = sorted(file.relative_to(path).as_posix() for file in path.rglob("*") if file.is_file())
        return tuple(self.read(f"{name}/{file}") for file in inside if not Path(file).name.startswith("."))

    def _checked(self, name: str) -> tuple[str, Path]:
        name = Path(os.path.normpath(name.strip().replace("\\", "/"))).as_posix()
        try:
            path = (self.folder / name).resolve()
        except (OSError, RuntimeError, ValueError):
            raise ValueError(f"{quoted(name)} is not a usable path; write one from the project's folder") from None
        if not any(path.is_relative_to(root) for root in self._roots):
            raise ValueError(f"{quoted(name)} is outside the project's folder; move it in, or pass --allow FOLDER")
        return name, path

"""Masonry calculation packages from plain-text project files.

The names in `__all__` are the whole public interface; docs/api.md describes them.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from calcgen.errors import CalcgenError, InputError, OutputError
from calcgen.version import VERSION as __version__

if TYPE_CHECKING:
    from calcgen.api.building import build
    from calcgen.api.calculating import calculate, load

__all__ = ["CalcgenError", "InputError", "OutputError", "__version__", "build", "calculate", "load"]
_MODULES = {"build": "building", "calculate": "calculating", "load": "calculating"}


def __getattr__(name: str) -> Any:
    # Imported on first use, so that `calcgen --help` need not wait for Pint.
    if name not in _MODULES:
        raise AttributeError(f"module 'calcgen' has no attribute {name!r}")
    return getattr(import_module(f"calcgen.api.{_MODULES[name]}"), name)

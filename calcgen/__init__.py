"""Masonry calculation packages from plain-text project files.

The names in `__all__` are the whole public interface; docs/api.md describes them.
"""

from typing import TYPE_CHECKING, Any

from calcgen.errors import CalcgenError, InputError, OutputError
from calcgen.version import VERSION as __version__

if TYPE_CHECKING:
    from calcgen.api import build, calculate, load

__all__ = ["CalcgenError", "InputError", "OutputError", "__version__", "build", "calculate", "load"]


def __getattr__(name: str) -> Any:
    # Imported on first use, so that `calcgen --help` need not wait for Pint.
    if name in __all__:
        from calcgen import api

        return getattr(api, name)
    raise AttributeError(f"module 'calcgen' has no attribute {name!r}")

"""Joins the layers: load, calculate, build."""

from calcgen.api.calculating import calculate, load

__all__ = ["calculate", "load"]

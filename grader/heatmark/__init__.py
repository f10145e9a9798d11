"""Validated heat- and mass-transfer problems, and a grader built on them."""

from heatmark.authoring import condition, mistake, plot, require
from heatmark.errors import InputError

__all__ = ["InputError", "condition", "mistake", "plot", "require"]

"""Validated heat- and mass-transfer problems, and a grader built on them."""

from heatmark.errors import InputError

__all__ = ["InputError"]

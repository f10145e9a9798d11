"""Give grades back to the course platform, in a copy of the instructor's own export."""

from heatmark.gradebook.fill import Filled, Gradebook, fill_gradebook

__all__ = ["Filled", "Gradebook", "fill_gradebook"]

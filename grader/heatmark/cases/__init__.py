"""Choose the inputs that a problem is graded on, and work out the right answers."""

PRACTICE_COUNT = 10
DEFAULT_COUNT = 20

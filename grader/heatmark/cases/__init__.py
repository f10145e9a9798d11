"""Choose the inputs that a problem is graded on, and work out the right answers."""

"""Mutation testing of the grader. docs/diagnosis-accuracy.md gives the method."""

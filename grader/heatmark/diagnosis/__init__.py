"""Find the simple changes to a solver that reproduce a student's wrong numbers."""

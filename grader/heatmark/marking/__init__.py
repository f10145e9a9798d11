"""Hold a student's plain numbers against the right ones, and award points."""

"""Hold solvers against their printed values and against checks that fit any problem."""

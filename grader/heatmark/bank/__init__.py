"""Read problems: a record of data and a solver of steps for each."""

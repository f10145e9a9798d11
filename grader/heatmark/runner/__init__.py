"""Run student code in child processes and bring back plain numbers."""

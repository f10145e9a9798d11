"""Let students check their own work, with a kit or without one."""

"""What runs in the same process as student code. Nothing that it reports is trusted."""

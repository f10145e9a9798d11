"""The web service: a Django front on the grader. Only `heatmark serve` imports it."""

"""Put verdicts into words for a student. Examples come from practice cases alone."""

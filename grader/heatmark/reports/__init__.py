"""Write a class's results as data, as pages for students and as a report for the instructor."""

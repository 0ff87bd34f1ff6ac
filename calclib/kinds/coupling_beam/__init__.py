"""A coupling beam (18.10.7), with diagonals or with top and bottom bars."""

"""A line of walls, cores and piers that share a lateral force, with their beams."""

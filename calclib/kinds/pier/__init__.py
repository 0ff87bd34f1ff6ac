"""A wall pier (18.10.8): a wall of one story inside one set of hoops."""

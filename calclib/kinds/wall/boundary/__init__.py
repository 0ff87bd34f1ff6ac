"""The checks of a wall's boundaries: 18.10.6."""

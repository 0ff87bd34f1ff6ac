"""The checks of a wall, but for its boundaries. Each module lists its own in `CHECKS`."""

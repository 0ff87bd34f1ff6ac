"""A planar wall. A pier and each leg of a core are walls too, and build on these files."""

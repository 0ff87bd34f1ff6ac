"""A core's tables of input and its figures."""

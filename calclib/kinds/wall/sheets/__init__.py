"""A wall's tables of input and its figures."""

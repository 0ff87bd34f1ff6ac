"""Reads one value or one table of a project file."""

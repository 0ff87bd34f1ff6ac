"""Reads the tables of an export."""

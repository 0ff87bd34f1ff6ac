"""Finds, reads and hashes the files of a project."""

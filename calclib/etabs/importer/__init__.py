"""Writes a project file from an export."""

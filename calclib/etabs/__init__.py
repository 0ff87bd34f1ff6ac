"""ETABS: reading its tables, and writing a project from them."""

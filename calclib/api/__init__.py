"""What the Python API and the templates return."""

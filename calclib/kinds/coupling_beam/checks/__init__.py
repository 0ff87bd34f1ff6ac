"""The checks of a coupling beam."""

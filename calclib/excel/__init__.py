"""summary.xlsx."""

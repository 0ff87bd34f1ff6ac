"""Forces that stay in the tables of an analysis."""
